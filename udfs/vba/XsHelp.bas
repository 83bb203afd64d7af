Option Explicit
Option Private Module

Public Sub XsDescribeFunctions()
    On Error Resume Next
    Describe_WORKING
    Describe_WORKING_VALUE
    Describe_XLSTRUCT_FUNCTIONS
    Describe_XLSTRUCT_VERSION
    Describe_SNOWLOAD
    Describe_ULS_COMBINE
    Describe_BETA
    Describe_GAMMA_E
    Describe_GAMMA_R
    Describe_MMAX_SSB
End Sub

Private Sub Describe_WORKING()
    Dim texts(1 To 2) As String
    texts(1) = "The function's name, in quotes"
    texts(2) = "That function's arguments, in their usual order"
    Application.MacroOptions Macro:="WORKING", Category:="xlstruct", Description:="The steps of a call, with formulas, numbers and clauses; or, as text, why the call gives an error.", ArgumentDescriptions:=texts
End Sub

Private Sub Describe_WORKING_VALUE()
    Dim texts(1 To 3) As String
    texts(1) = "A symbol from the first column of WORKING"
    texts(2) = "The function's name, in quotes"
    texts(3) = "That function's arguments, in their usual order"
    Application.MacroOptions Macro:="WORKING_VALUE", Category:="xlstruct", Description:="One intermediate value of a call.", ArgumentDescriptions:=texts
End Sub

Private Sub Describe_XLSTRUCT_FUNCTIONS()
    Dim texts(1 To 1) As String
    texts(1) = "List only the functions that mention this word. Optional"
    Application.MacroOptions Macro:="XLSTRUCT_FUNCTIONS", Category:="xlstruct", Description:="A table of xlstruct's functions, with their arguments, units and clauses.", ArgumentDescriptions:=texts
End Sub

Private Sub Describe_XLSTRUCT_VERSION()
    Application.MacroOptions Macro:="XLSTRUCT_VERSION", Category:="xlstruct", Description:="The version of xlstruct that computes this sheet."
End Sub

Private Sub Describe_SNOWLOAD()
    Dim texts(1 To 5) As String
    texts(1) = "Characteristic snow load on the ground [kN/m" & ChrW(178) & "]"
    texts(2) = "Roof pitch [" & ChrW(176) & "]. Default: 0"
    texts(3) = "Exposure coefficient: 0.8 windswept, 1 normal, 1.2 sheltered. Default: 1"
    texts(4) = "Thermal coefficient: below 1 only for a roof that melts its snow. Default: 1"
    texts(5) = "TRUE if a fence or a parapet stops the snow from sliding off. Default: FALSE"
    Application.MacroOptions Macro:="SNOWLOAD", Category:="xlstruct", Description:="Characteristic snow load on a roof, undrifted, per square metre of plan. Result in kN/m" & ChrW(178) & ". EN 1991-1-3 (5.1).", ArgumentDescriptions:=texts
End Sub

Private Sub Describe_ULS_COMBINE()
    Dim texts(1 To 7) As String
    texts(1) = "Permanent load effects, signed: one for each source"
    texts(2) = "Variable load effects, signed, in the unit of G"
    texts(3) = "For each Q, or one for all: ""A"" to ""H"", ""snow"", ""snow high"", ""wind"", ""temperature"", or " & ChrW(968) & "0 as a number. Optional"
    texts(4) = "Rule set: EN, EN-ab, ENV, NL, NO, TS500, UK, UK-ab. Default: ""EN"""
    texts(5) = "Consequence class: 1, 2 or 3. Default: 2"
    texts(6) = """max"", ""min"" or ""abs"". Left out, it is ""abs"", but an effect that reverses is refused. Optional"
    texts(7) = "For each Q, a label: loads that share one never act together. Optional"
    Application.MacroOptions Macro:="ULS_COMBINE", Category:="xlstruct", Description:="Governing design value of a load effect for strength (STR), over all the code's combinations. EN 1990 6.4.3.2.", ArgumentDescriptions:=texts
End Sub

Private Sub Describe_BETA()
    Dim texts(1 To 6) As String
    texts(1) = "Mean of the resistance"
    texts(2) = "Standard deviation of the resistance"
    texts(3) = "Mean of the load effect, in the resistance's unit"
    texts(4) = "Standard deviation of the load effect"
    texts(5) = "Distribution: ""normal"". Default: ""normal"""
    texts(6) = "Distribution: ""normal"". Default: ""normal"""
    Application.MacroOptions Macro:="BETA", Category:="xlstruct", Description:="Reliability index " & ChrW(946) & " of a resistance R against an independent load effect E. EN 1990 C5.", ArgumentDescriptions:=texts
End Sub

Private Sub Describe_GAMMA_E()
    Dim texts(1 To 5) As String
    texts(1) = "Coefficient of variation: standard deviation over mean"
    texts(2) = "Probability of not exceeding the characteristic value"
    texts(3) = "Target reliability index. Default: 3.8"
    texts(4) = "Sensitivity factor; its sign is ignored. Default: 0.7"
    texts(5) = "Distribution: ""normal"". Default: ""normal"""
    Application.MacroOptions Macro:="GAMMA_E", Category:="xlstruct", Description:="Partial factor E_d / E_k on a load effect, for a target reliability. EN 1990 C7.", ArgumentDescriptions:=texts
End Sub

Private Sub Describe_GAMMA_R()
    Dim texts(1 To 5) As String
    texts(1) = "Coefficient of variation: standard deviation over mean"
    texts(2) = "Probability of not exceeding the characteristic value. Default: 0.05"
    texts(3) = "Target reliability index. Default: 3.8"
    texts(4) = "Sensitivity factor; its sign is ignored. Default: 0.8"
    texts(5) = "Distribution: ""normal"". Default: ""normal"""
    Application.MacroOptions Macro:="GAMMA_R", Category:="xlstruct", Description:="Partial factor R_k / R_d on a resistance, for a target reliability. EN 1990 C7.", ArgumentDescriptions:=texts
End Sub

Private Sub Describe_MMAX_SSB()
    Dim texts(1 To 4) As String
    texts(1) = "Uniform load, positive down [kN/m]"
    texts(2) = "Span [m]"
    texts(3) = "Point load, positive down [kN]. Default: 0"
    texts(4) = "Distance from the left support to P; midspan if left out [m]. Optional"
    Application.MacroOptions Macro:="MMAX_SSB", Category:="xlstruct", Description:="Bending moment of largest magnitude in a simply supported beam, wherever it lies. Sagging is positive. Result in kNm. Statics.", ArgumentDescriptions:=texts
End Sub
