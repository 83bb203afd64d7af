"""Argument names that VBA accepts. It ignores case, and one bad name stops the whole add-in from compiling."""

from xlstruct.core.function import Function

_RESERVED_WORDS = """
    abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate cdbl cdec cdecl
    cint circle clng clnglng clngptr close const csng cstr currency cvar cverr date debug decimal declare defbool
    defbyte defcur defdate defdbl defdec defint deflng deflnglng deflngptr defobj defsng defstr defvar dim do doevents
    double each else elseif empty end endif enum eqv erase error event exit false fix for friend function get global
    gosub goto if imp implements in input inputb int integer is lbound len lenb let like line lineinput local lock
    long longlong longptr loop lset me mod name new next not nothing null object on open option optional or paramarray
    preserve print private property pset public put raiseevent redim rem resume return rset scale seek select set sgn
    shared single spc static step stop string sub tab then to true type typeof ubound unlock until variant wend while
    width with withevents write xor
"""
_USED_BY_WRAPPERS = "application argsarray caller err failed k range rest xlpy xscall"  # ours, and the stock add-in's
RESERVED = frozenset((_RESERVED_WORDS + _USED_BY_WRAPPERS).split())


def vba_names(function: Function) -> list[str]:
    """The function's argument names, with "_" added to any that is reserved or taken."""
    taken, names = {*RESERVED, function.name.lower()}, []
    for parameter in function.parameters:
        name = parameter.name
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        names.append(name)
    return names
