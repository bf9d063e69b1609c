"""A second, plain model of the standard codes, written from the catalogues and sharing nothing with rules/."""

from functools import cache
from itertools import product

SFF_CLAMP_BORES = "8 9 9.525 10 11 12 14 15 16 17 18 19 20 22 24 25 28 30 32 35 38 40 42 45 48 50 55"
SFF_WEDGE_BORES = "18 19 20 22 24 25 28 30 32 35 38 40 42 45 48 50 52 55 60 62 65 70 75 80"
SFR_BORES = "4 5 6 6.35 7 8 9 9.525 10 11 12 13 14 15 16 17 18 19 20 22 24 25 28 30"
SFC_BORES = "4 5 6 6.35 7 8 9 9.525 10 11 12 14 15 16 17 18 19 20 22 24 25 28 30 32 35 38 40 42 45"

# Size, torque, the range of d1, and the range of d2 or its name.
SFF_CLAMP = """040 8 8-9.525 8-16; 040 12 10-16 10-16; 050 25 10-19 10-19; 060 60 12-19 12-30; 060 80 20-30 20-30;
    070 90 18-19 18-35; 070 100 20-35 20-35; 080 150 22-35 22-35; 080 200 22-38 22-38; 090 250 25-28 25-42;
    090 300 30-42 30-42; 100 450 32-48 32-48; 120 600 32-55 32-55"""
SFF_WEDGE = """070 100 18-35 18-35; 080 150 22-35 22-38; 080 200 22-38 22-38; 090 300 28-48 28-48; 100 450 32-50 32-50;
    120 600 35-65 35-70; 140 800 35-45 35-80; 140 1000 48-75 48-80"""
SFF_MIXED = """070 90 18-19 18-35; 070 100 20-35 18-35; 080 150 22-35 22-38; 080 200 22-38 22-38; 090 250 25-28 28-48;
    090 300 30-42 28-48; 100 450 32-48 32-50; 120 600 32-55 35-70"""
SFF_CLEANROOM = """040 8 8-16 8-16; 050 16 10-19 10-19; 060 40 12-19 12-30; 060 50 24-30 24-30; 070 65 18-19 18-35;
    080 120 28-38 28-38; 090 150 35-42 35-42; 100 250 38-48 38-48"""
SFF_TAPER = """040 8 8-9.525 11CN; 040 12 10-16 11CN; 050 25 10-19 14CN; 050 25 10-19 16CN; 060 60 12-19 16CN;
    060 80 20-30 16CN"""
SFF_FLANGE = "070 100 28-35 105D; 080 200 28-38 166D; 090 300 35-42 166D; 100 450 32-48 166D; 120 600 48-55 166D"
SFR = "020 4-10 4-11; 025 5-13 5-14; 030 5-15 5-16; 035 6-18 6-19; 040 8-22 8-24; 050 8-28 8-30"
SFR_TAPER = "040 8-24 11BC; 050 8-30 11BC; 050 8-30 14BC; 050 8-30 16BC"
SFC = """005 4-6; 010 4-8; 020 5-10; 030 5-14; 035 8-16; 040 8-19; 050 10-25; 060 12-30; 080 20-35; 090 25-40;
    100 35-45"""
SFC_TAPER = "050 10-25 11BC; 050 10-25 14BC; 050 10-25 16BC; 060 12-30 16BC"

# The rated torque of each size, in N·m.
SFR_TORQUES = "020 2; 025 4; 030 5; 035 10; 040 12; 050 25"
SFC_TORQUES = "005 0.6; 010 1; 020 2; 030 5; 035 8; 040 10; 050 25; 060 60; 080 100; 090 180; 100 250"

SFR_ORDER = ["B", "J", "K", "BH", "BJ", "JH", "JJ", "KH", "KJ"]
SFR_FITS = {"J": [19, 22, 24, 28], "K": [8, 9, 14, 16, 19, 22, 24]}


def rows(table):
    return [row.split() for row in table.split(";")]


RATED_NM = {
    (series, size): float(torque)
    for series, table in (("SFR", SFR_TORQUES), ("SFC", SFC_TORQUES))
    for size, torque in rows(table)
}


def within(bores, span):
    low, high = map(float, span.split("-"))
    return [bore for bore in bores.split() if low <= float(bore) <= high]


def sff_ends(hub, span):
    bores = within(SFF_CLAMP_BORES if hub == "B" else SFF_WEDGE_BORES, span)
    return [(float(b), b + hub + fit) for b in bores for fit in ["", *"KMJS"] if fit != "S" or b == "35"]


def sff():
    plain, cleanroom = ["SS", "DS"], ["SS-CC", "SS-CF", "DS-CC", "DS-CF"]
    pairs = (
        (SFF_CLAMP, "BB", plain),
        (SFF_WEDGE, "KK", plain),
        (SFF_MIXED, "BK", plain),
        (SFF_CLEANROOM, "BB", cleanroom),
    )
    for table, (hub1, hub2), types in pairs:
        for (size, torque, span1, span2), kind in product(rows(table), types):
            for (mm1, d1), (mm2, d2) in product(sff_ends(hub1, span1), sff_ends(hub2, span2)):
                if hub1 != hub2 or mm1 <= mm2:
                    yield f"SFF-{size}{kind}-{d1}-{d2}-{torque}N"
    for table, types in (SFF_TAPER, plain), (SFF_FLANGE, ["DS"]):
        for (size, torque, span, d2), kind in product(rows(table), types):
            yield from (f"SFF-{size}{kind}-{d1}-{d2}-{torque}N" for _, d1 in sff_ends("B", span))


def sfr_ends(span, keyways):
    for bore, suffix in product(within(SFR_BORES, span), SFR_ORDER):
        fits = suffix[0] == "B" or float(bore) in SFR_FITS[suffix[0]]
        if fits and (len(suffix) == 1 or (keyways and float(bore) >= 8 and bore != "9.525")):
            yield (float(bore), SFR_ORDER.index(suffix)), bore + suffix


def sfr():
    for size, span1, span2 in rows(SFR):
        for (rank1, d1), (rank2, d2) in product(sfr_ends(span1, size >= "030"), sfr_ends(span2, size >= "030")):
            if rank1 <= rank2:
                yield f"SFR-{size}SA1-{d1}-{d2}"
    for size, span, d2 in rows(SFR_TAPER):
        yield from (f"SFR-{size}SA1-{d1}-{d2}" for _, d1 in sfr_ends(span, keyways=False))


def sfc():
    for kind in "SA2", "DA2":
        for size, span in rows(SFC):
            for d1, d2 in product(within(SFC_BORES, span), repeat=2):
                if float(d1) <= float(d2):
                    yield f"SFC-{size}{kind}-{d1}B-{d2}B"
        for size, span, d2 in rows(SFC_TAPER):
            yield from (f"SFC-{size}{kind}-{d1}B-{d2}" for d1 in within(SFC_BORES, span))


@cache
def standard():
    return frozenset([*sff(), *sfr(), *sfc()])


@cache
def in_order():
    return sorted(standard())
