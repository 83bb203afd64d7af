"""The module that xlwings loads: one worksheet function for each in xlstruct's registry.

The xlstruct add-in calls it. With the stock xlwings add-in, name it under "UDF Modules" and press Import Functions.
"""

from xlstruct.core.registry import all_functions
from xlstruct.hosts.excel.server import xlwings_function

globals().update({function.name: xlwings_function(function) for function in all_functions()})
