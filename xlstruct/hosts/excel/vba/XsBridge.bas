' Carries a call from a cell to Python, through xlwings' DLL and its COM server, and brings the result back.
Option Explicit
Option Private Module

#If Win64 Then
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "@dll64" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#Else
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "@dll32" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#End If
Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr

Private Const RETRY_SECONDS As Long = 30
Private dllLoaded As Boolean
Private startFailed As Boolean
Private startFailedAt As Double

' Why the last error arose; read it in the Immediate window.
Public XsLastError As String

Public Function XsCall(ByVal functionName As String, ByVal args As Variant) As Variant
    Dim values() As Variant, result As Variant, i As Long
    On Error GoTo failed
    If UBound(args) < 0 Then
        result = Server().CallUDF("xlstruct_udfs", functionName, args)
    Else
        ReDim values(0 To UBound(args))
        For i = 0 To UBound(args)
            values(i) = Plain(args(i))
        Next i
        result = Server().CallUDF("xlstruct_udfs", functionName, values)
    End If
    If IsArray(result) Then XsCall = RestoredArray(result) Else XsCall = Restored(result)
    Exit Function
failed:
    XsLastError = Err.Description
    XsCall = CVErr(2015)
End Function

' Two lists of arguments as one.
Public Function XsJoin(ByVal first As Variant, ByVal rest As Variant) As Variant
    Dim joined() As Variant, i As Long
    ReDim joined(0 To UBound(first) + UBound(rest) + 1)
    For i = 0 To UBound(first)
        joined(i) = Plain(first(i))
    Next i
    For i = 0 To UBound(rest)
        joined(UBound(first) + 1 + i) = Plain(rest(i))
    Next i
    XsJoin = joined
End Function

' Value2 keeps dates and currency as plain numbers. Of a range in several pieces it would give only the first.
Private Function Plain(Optional given As Variant) As Variant
    If Not IsObject(given) Then
        Plain = given
    ElseIf given.Areas.Count > 1 Then
        Plain = CVErr(2015)
    Else
        Plain = given.Value2
    End If
End Function

' A Python that cannot start holds Excel up for a minute, so the other cells of a recalculation do not try again.
Private Function Server() As Object
    Dim result As Variant, dllPath As String
    If startFailed And Abs(Timer - startFailedAt) < RETRY_SECONDS Then Err.Raise 1002, , XsLastError
    If Not dllLoaded Then
        #If Win64 Then
        dllPath = @dll64_path
        #Else
        dllPath = @dll32_path
        #End If
        If LoadLibraryW(StrPtr(dllPath)) = 0 Then Err.Raise 1001, , "Cannot load " & dllPath & ". Run: xlstruct doctor"
        dllLoaded = True
    End If
    startFailed = XLPyDLLActivateAuto(result, @server_command, 1) <> 0
    If startFailed Then
        startFailedAt = Timer
        Err.Raise 1000, , result & " Run: xlstruct doctor"
    End If
    Set Server = result
End Function

' Python sends an error as text: its code, a space and the reason.
Private Function Restored(ByVal item As Variant) As Variant
    Restored = item
    If VarType(item) <> vbString Then Exit Function
    If Left$(item, 1) <> "#" Or InStr(item, " ") = 0 Then Exit Function
    Select Case Left$(item, InStr(item, " ") - 1)
@error_cases
        Case Else: Exit Function
    End Select
    XsLastError = item
End Function

' A single row arrives with one dimension, anything else with two.
Private Function RestoredArray(ByVal items As Variant) As Variant
    Dim r As Long, c As Long, oneRow As Boolean
    On Error Resume Next
    c = UBound(items, 2)
    oneRow = Err.Number <> 0
    On Error GoTo 0
    For r = LBound(items, 1) To UBound(items, 1)
        If oneRow Then
            items(r) = Restored(items(r))
        Else
            For c = LBound(items, 2) To UBound(items, 2)
                If VarType(items(r, c)) = vbString Then items(r, c) = Restored(items(r, c))
            Next c
        End If
    Next r
    RestoredArray = items
End Function
