"""Uses ezdxf as a second opinion on DXF files. The first two commands print a layer and two points for each line.

dxf_peer.py write FILE   writes a drawing of blocks, arrays and object coordinate systems
dxf_peer.py read FILE    audits a drawing, and prints its $INSUNITS first
dxf_peer.py annotation FILE   prints its layers, texts and dimensions, with tabs between the fields
"""

import sys
from collections.abc import Iterable

import ezdxf
from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.entities import DXFGraphic
from ezdxf.lldxf.encoding import decode_dxf_unicode

ANNOTATION_LAYERS = {"TF-TEXT", "TF-DIMENSIONS", "TF-RESTRAINTS", "TF-VIEWS", "TF-TITLE"}


def print_lines(entities: Iterable[DXFGraphic], outer_layer: str = "0") -> None:
    for entity in entities:
        layer = outer_layer if entity.dxf.layer == "0" else decode_dxf_unicode(entity.dxf.layer)
        if entity.dxftype() == "LINE":
            print(layer, *entity.dxf.start, *entity.dxf.end)
        elif entity.dxftype() == "INSERT" and entity.mcount > 1:
            print_lines(entity.multi_insert(), layer)
        elif entity.dxftype() in ("INSERT", "LWPOLYLINE", "POLYLINE"):
            print_lines(entity.virtual_entities(), layer)


def write(path: str) -> None:
    document = ezdxf.new("R2010", units=2)
    panel = document.blocks.new("Panel", base_point=(1, 2, 0))
    panel.add_line((1, 2, 0), (5, 2, 1))
    panel.add_lwpolyline([(1, 3), (4, 6), (2, 7)], close=True, dxfattribs={"layer": "web", "elevation": 2})
    document.blocks.new("Bay").add_blockref("Panel", (3, 1, 4), dxfattribs={"rotation": 25})

    space = document.modelspace()
    skew = {"extrusion": (1, 2, 2), "layer": "skew"}
    space.add_blockref("Panel", (100, 0, 0), dxfattribs={"xscale": -2, "yscale": 3, "rotation": 40, "layer": "Träger"})
    space.add_blockref("Bay", (0, 100, 7), dxfattribs={**skew, "rotation": 10})
    space.add_blockref("Panel", (200, 0, 0), dxfattribs={"rotation": 30, "layer": "array"}).grid((2, 3), (20, 30))
    space.add_lwpolyline([(50, 50, 0), (60, 50, 1), (60, 60, 0), (50, 65, 0)], format="xyb", dxfattribs={**skew, "elevation": 9})
    space.add_polyline2d([(70, 0), (80, 5)], dxfattribs={"extrusion": (0, 0, -1), "elevation": (0, 0, 3)})
    space.add_polyline3d([(0, -50, 0), (5, -50, 5), (5, -60, 9)], close=True)
    print_lines(space)

    document.layers.add("frozen").freeze()
    space.add_line((0, 0), (-9, -9), dxfattribs={"layer": "frozen"})
    space.add_circle((0, 0), 1)
    space.add_polymesh((2, 2))
    document.layout().add_line((0, 0), (297, 0))
    document.saveas(path)


def audited(path: str) -> Drawing:
    # Only this loader decodes the escapes in which older drawings hold non-Latin names.
    document, auditor = recover.readfile(path)
    if auditor.has_errors or auditor.has_fixes:
        sys.exit(str([entry.message for entry in auditor.errors + auditor.fixes]))
    return document


def read(path: str) -> None:
    document = audited(path)
    print(document.header["$INSUNITS"])
    print_lines(entity for entity in document.modelspace() if entity.dxf.layer not in ANNOTATION_LAYERS)


def annotation(path: str) -> None:
    document = audited(path)
    for layer in document.layers:
        print("LAYER", layer.dxf.name, sep="\t")
    for text in document.modelspace().query("TEXT"):
        print("TEXT", text.dxf.layer, decode_dxf_unicode(text.plain_text()), sep="\t")
    for dimension in document.modelspace().query("DIMENSION"):
        (figure,) = dimension.get_geometry_block().query("TEXT")
        print("DIMENSION", dimension.dxf.layer, dimension.get_measurement(), figure.dxf.text, sep="\t")


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    {"write": write, "read": read, "annotation": annotation}[sys.argv[1]](sys.argv[2])
