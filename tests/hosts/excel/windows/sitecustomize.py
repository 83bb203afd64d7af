"""Wine 8's C runtime aborts in the C99 accessors of complex numbers, which numpy uses. This gives them bodies."""

import ctypes

READ_WRITE_EXECUTE = 0x40
RETURN = "c3"
# x64 passes a complex float in rcx, and a complex double by its address in rcx; the result goes in xmm0.
BODIES = {
    ("crealf",): "660f6ec1",  # movd xmm0, ecx
    ("cimagf",): "48c1e920 660f6ec1",  # shr rcx, 32; movd xmm0, ecx
    ("creal", "creall"): "f20f1001",  # movsd xmm0, [rcx]
    ("cimag", "cimagl"): "f20f104108",  # movsd xmm0, [rcx + 8]
}

for names, body in BODIES.items():
    machine_code = bytes.fromhex(body + RETURN)
    for name in names:
        entry = ctypes.cast(ctypes.cdll.ucrtbase[name], ctypes.c_void_p)
        previous = ctypes.c_ulong()
        ctypes.windll.kernel32.VirtualProtect(entry, len(machine_code), READ_WRITE_EXECUTE, ctypes.byref(previous))
        ctypes.memmove(entry, machine_code, len(machine_code))
