Option Explicit

Public Function WORKING(name_ As Variant, ParamArray args() As Variant) As Variant
    Dim rest As Variant
    rest = args
    WORKING = XsCall("WORKING", XsJoin(Array(name_), rest))
End Function

Public Function WORKING_VALUE(symbol As Variant, name_ As Variant, ParamArray args() As Variant) As Variant
    Dim rest As Variant
    rest = args
    WORKING_VALUE = XsCall("WORKING_VALUE", XsJoin(Array(symbol, name_), rest))
End Function

Public Function XLSTRUCT_FUNCTIONS(Optional word As Variant) As Variant
    XLSTRUCT_FUNCTIONS = XsCall("XLSTRUCT_FUNCTIONS", Array(word))
End Function

Public Function XLSTRUCT_VERSION() As Variant
    XLSTRUCT_VERSION = XsCall("XLSTRUCT_VERSION", Array())
End Function

Public Function SNOWLOAD(sk As Variant, Optional pitch As Variant, Optional Ce As Variant, Optional Ct As Variant, Optional sliding_blocked As Variant) As Variant
    SNOWLOAD = XsCall("SNOWLOAD", Array(sk, pitch, Ce, Ct, sliding_blocked))
End Function

Public Function ULS_COMBINE(G As Variant, Q As Variant, Optional category As Variant, Optional code As Variant, Optional cc As Variant, Optional extreme As Variant, Optional exclusive As Variant) As Variant
    ULS_COMBINE = XsCall("ULS_COMBINE", Array(G, Q, category, code, cc, extreme, exclusive))
End Function

Public Function BETA(mu_R As Variant, sd_R As Variant, mu_E As Variant, sd_E As Variant, Optional dist_R As Variant, Optional dist_E As Variant) As Variant
    BETA = XsCall("BETA", Array(mu_R, sd_R, mu_E, sd_E, dist_R, dist_E))
End Function

Public Function GAMMA_E(cov As Variant, fractile As Variant, Optional beta_t As Variant, Optional alpha As Variant, Optional dist As Variant) As Variant
    GAMMA_E = XsCall("GAMMA_E", Array(cov, fractile, beta_t, alpha, dist))
End Function

Public Function GAMMA_R(cov As Variant, Optional fractile As Variant, Optional beta_t As Variant, Optional alpha As Variant, Optional dist As Variant) As Variant
    GAMMA_R = XsCall("GAMMA_R", Array(cov, fractile, beta_t, alpha, dist))
End Function

Public Function MMAX_SSB(q As Variant, L As Variant, Optional P As Variant, Optional a As Variant) As Variant
    MMAX_SSB = XsCall("MMAX_SSB", Array(q, L, P, a))
End Function
