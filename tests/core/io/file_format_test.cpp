#include "core/io/export/export.h"
#include "core/io/workbook_writer.h"
#include "tests/core/io/program_support.h"

namespace trussfront::test {

class FileFormatTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void knowsProgramsByTheirContent() {
        const std::pair<const char*, FileFormat> seeds[]{{"tripod.obj", FileFormat::Obj},
                                                         {"roof.std", FileFormat::Staad},
                                                         {"roof.s2k", FileFormat::Sap2000},
                                                         {"bracket.tcl", FileFormat::OpenSees},
                                                         {"bracket.py", FileFormat::OpenSees}};
        for (const auto& [name, format] : seeds) {
            QCOMPARE(formatOfText(fuzzSeed(name), "notes.txt"), format);
        }
    }

    void takesNoTableForAProgram() {
        for (const char* table :
             {"STAAD truss, as exported\nJoint coordinates\nUnit m, kN\nJoint,X,Y\n1,0,0\n",
              "TABLE:  Joint Coordinates\nJoint\tXorR\tY\tZ\n1\t0\t0\t0\n",
              "Import from OpenSees\nNode X Y Z\nU 0 0 0\nV 4 0 0\nW 2 1 0\n",
              "Model of a roof\nnode x y\n1 0 0\nelement i j\n1 1 2\n"}) {
            QCOMPARE(formatOfText(table, ""), FileFormat::Tables);
        }
    }

    void namesWhatItDoesNotRead() {
        using namespace std::string_literals;
        const std::string binary = "\x01\x02\0\0\0\x7F\x80\0\0\0\x03"s;
        const std::array<std::string, 3> files[]{
            {"a.txt", "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\n", "an IFC building model"},
            {"a.xml", "<?xml version=\"1.0\"?>\n<ifcXML>", "ifcXML"},
            {"a.zip", "PK\x03\x04" + binary + "hall.ifc", "ifcZIP"},
            {"a.txt", "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\n", "a STEP model"},
            {"a.txt", std::string(72, ' ') + "S      1\n1H,,", "an IGES model"},
            {"a", "3D Geometry File Format       70" + binary, "a Rhino model"},
            {"a", "BLENDER-v402" + binary, "a Blender file"},
            {"a.dxf", "AC1032" + binary, "a DWG drawing"},
            {"a.DWG", binary, "a DWG drawing"},
            {"a.rvt", "\xD0\xCF\x11\xE0" + binary, "a Revit model"},
            {"a.skp", "PK\x03\x04" + binary, "a SketchUp model"},
            {"a.sdb", binary, ".s2k Text File"},
            {"a.xlsx", tablesWorkbook(std::array{ResultTable{.title = "StructuralPointConnection"}}), "SAF"}};
        for (const auto& [name, bytes, error] : files) {
            VERIFY_MENTIONS(importError(name, bytes), error);
        }
    }

    void exportsToNoFormatThatIsOnlyRead() {
        for (const char* name : {"a.obj", "a.std", "a.s2k", "a.$2k", "a.TCL"}) {
            VERIFY_MENTIONS(inputErrorOf([&] { exportFormatOf(name); }), "the name must end in one of");
        }
    }
};

TRUSSFRONT_TEST(FileFormatTest)

} // namespace trussfront::test

#include "file_format_test.moc"
