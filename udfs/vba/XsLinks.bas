' Mends xlstruct's calls in a workbook that was saved on another machine, or by a program other than Excel.
Option Explicit
Option Private Module

Public Sub XsMend(ByVal book As Object)
    Dim wasSaved As Boolean, linked As Boolean, sheet As Object
    On Error Resume Next
    If book.IsAddin Then Exit Sub
    wasSaved = book.Saved
    linked = XsRelink(book, ThisWorkbook.FullName)
    For Each sheet In book.Worksheets
        XsReenter sheet, linked
    Next sheet
    book.Saved = wasSaved
End Sub

' Excel saves each call with the path of the add-in that computed it. Returns whether the workbook has such a link.
Public Function XsRelink(ByVal book As Object, ByVal here As String) As Boolean
    Dim links As Variant, i As Long, target As String
    On Error Resume Next
    links = book.LinkSources(1)
    If Not IsArray(links) Then Exit Function
    For i = LBound(links) To UBound(links)
        target = LCase$(Replace(links(i), "/", "\"))
        If Right$("\" & target, 14) = "\xlstruct.xlam" Then
            XsRelink = True
            If target <> LCase$(here) Then book.ChangeLink links(i), here, 1
        End If
    Next i
End Function

' A call that was saved without a link is bound to the add-in only when it is entered again. In a workbook that has
' the link, only calls that show #NAME? need that.
Public Sub XsReenter(ByVal sheet As Object, ByVal onlyErrors As Boolean)
    Dim found As Object, area As Object, formulas As Variant, r As Long, c As Long
    On Error Resume Next
    If onlyErrors Then Set found = sheet.Cells.SpecialCells(-4123, 16) Else Set found = sheet.Cells.SpecialCells(-4123)
    If found Is Nothing Then Exit Sub
    For Each area In found.Areas
        formulas = area.Formula
        If IsArray(formulas) Then
            For r = 1 To UBound(formulas, 1)
                For c = 1 To UBound(formulas, 2)
                    If XsMended(formulas(r, c)) <> "" Then ReenterCell area.Cells(r, c)
                Next c
            Next r
        ElseIf XsMended(formulas) <> "" Then
            ReenterCell area
        End If
    Next area
End Sub

Private Sub ReenterCell(ByVal cell As Object)
    Dim mended As String
    On Error GoTo leaveIt
    If cell.HasArray Then
        If cell.Address <> cell.CurrentArray.Cells(1, 1).Address Then Exit Sub
        If Not Spills(cell) Then
            mended = XsMended(cell.FormulaArray)
            If mended <> "" Then cell.CurrentArray.FormulaArray = mended
            Exit Sub
        End If
    End If
    If Not ReenteredDynamic(cell) Then
        mended = XsMended(cell.Formula)
        If mended <> "" Then cell.Formula = mended
    End If
leaveIt:
End Sub

' HasSpill and Formula2 do not exist before Excel 2021.
Private Function Spills(ByVal cell As Object) As Boolean
    On Error Resume Next
    Spills = cell.HasSpill
End Function

Private Function ReenteredDynamic(ByVal cell As Object) As Boolean
    Dim mended As String
    On Error GoTo older
    mended = XsMended(cell.Formula2)
    ReenteredDynamic = True
    If mended <> "" Then cell.Formula2 = mended
older:
End Function

' The formula with xlstruct's calls bare of any "_xludf." or "_xll.", or "" if it has none. Text, sheet names and
' functions of other workbooks are left alone.
Public Function XsMended(ByVal formula As String) As String
    Dim i As Long, start As Long, ch As String, quote As String, word As String, mended As String, found As Boolean
    If Left$(formula, 1) <> "=" Or InStr(formula, "(") = 0 Then Exit Function
    start = 1
    For i = 1 To Len(formula)
        ch = Mid$(formula, i, 1)
        If quote <> "" Then
            If ch = quote Then quote = ""
        ElseIf ch = """" Or ch = "'" Then
            quote = ch
        ElseIf InStr("=+-*/^&<>,;:(){}%@ " & vbLf, ch) > 0 Then
            word = Mid$(formula, start, i - start)
            If ch = "(" Then
                If IsOurs(Bare(word)) Then
                    word = Bare(word)
                    found = True
                End If
            End If
            mended = mended & word & ch
            start = i + 1
        End If
    Next i
    If found Then XsMended = mended & Mid$(formula, start)
End Function

Private Function Bare(ByVal word As String) As String
    Bare = Replace(Replace(UCase$(word), "_XLUDF.", ""), "_XLL.", "")
End Function

Private Function IsOurs(ByVal word As String) As Boolean
    Select Case word
        Case "WORKING": IsOurs = True
        Case "WORKING_VALUE": IsOurs = True
        Case "XLSTRUCT_FUNCTIONS": IsOurs = True
        Case "XLSTRUCT_VERSION": IsOurs = True
        Case "SNOWLOAD": IsOurs = True
        Case "ULS_COMBINE": IsOurs = True
        Case "BETA": IsOurs = True
        Case "GAMMA_E": IsOurs = True
        Case "GAMMA_R": IsOurs = True
        Case "MMAX_SSB": IsOurs = True
    End Select
End Function
