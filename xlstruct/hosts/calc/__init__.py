"""The LibreOffice Calc add-in: an extension whose shim passes each call to a worker in xlstruct's own Python."""
