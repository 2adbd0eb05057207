#include "core/io/dxf/dxf_writer.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <set>

#include "core/io/detail/drafting/arrangement.h"
#include "core/io/export/export.h"
#include "core/io/files.h"
#include "core/model/templates/truss_template.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class DxfWriterTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static Project typical(const TrussTemplate& kind) {
        const Units units{LengthUnit::Metre, ForceUnit::Kilonewton};
        return makeFromTemplate(kind, typicalSize(kind, units), units);
    }

    /// A fan of bars from one node, with a group for each.
    static Project fanOf(const std::vector<std::string>& groups) {
        Project project{.materials = {{.id = "steel", .modulus = 2e11, .density = 8000}}};
        project.nodes = {{.id = "hub", .at = {0, 3}}};
        for (const std::string& name : groups) {
            const int g = countOf(project.groups);
            project.groups.push_back({.id = name, .material = 0, .area = 1e-3});
            project.nodes.push_back({.id = std::to_string(g), .at = {2.0 * g, 0}, .fixed = {true, true}});
            project.members.push_back({std::to_string(g), {0, g + 1}, g});
        }
        return project;
    }

    /// What ezdxf finds of one kind, each split into its fields. Throws if its audit finds fault.
    QList<QStringList> foundByEzdxf(const Project& project, const QString& kind) {
        const std::string folder = folder_.path().toStdString();
        const std::string peer = sourcePath("tests/core/io/dxf_peer.py");
        writeFileAtomically(folder + "/t.dxf", writeDxf(project, presentDesign(project)));
        const std::string printed = runTool("/usr/bin/python3", {peer, "annotation", "t.dxf"}, folder);
        QList<QStringList> found;
        for (const QString& line : QString::fromStdString(printed).split('\n')) {
            if (line.startsWith(kind)) {
                found << line.split('\t').mid(1);
            }
        }
        return found;
    }

    using Bar = std::pair<std::string, std::set<std::array<double, 3>>>;

    static std::multiset<Bar> barsOf(const Project& project) {
        const std::vector<Vec3> positions = nodePositions(project);
        std::multiset<Bar> bars;
        for (const Member& member : project.members) {
            Bar bar{project.groups[member.group].id, {}};
            for (const int node : member.nodes) {
                bar.second.insert({positions[node].x, positions[node].y, positions[node].z});
            }
            bars.insert(std::move(bar));
        }
        return bars;
    }

    static std::vector<std::string> awkwardNames() {
        const std::string longName(300, 'w');
        return {"Top chord", "TOP CHORD",    "top_chord",    "TOP_CHORD_2",       "上弦",
                "下弦",      "Träger 😀",     "TF-TEXT",      "tf-dimensions",     "0",
                "Defpoints", longName + "1", longName + "2", "100%25 ^J \\U+0041"};
    }

private Q_SLOTS:
    void layersAreLegalAndDistinctWhateverTheGroupsAreCalled() {
        const Project project = fanOf(awkwardNames());
        const QRegularExpression legal(R"(^[A-Z0-9$_-]{1,31}$)");
        std::set<QString> names;
        for (const QStringList& layer : foundByEzdxf(project, "LAYER")) {
            // ezdxf adds these two to every drawing.
            if (layer[0] != "0" && layer[0] != "Defpoints") {
                QVERIFY2(legal.match(layer[0]).hasMatch(), qPrintable(layer[0]));
                names.insert(layer[0]);
            }
        }
        QCOMPARE(names.size(), project.groups.size() + 5);
        QVERIFY(names.contains("TOP_CHORD") && names.contains("TRAGER"));
    }

    void importsAgainAsTheSameMembersAndGroups() {
        std::vector<Project> projects{fanOf(awkwardNames())};
        std::ranges::transform(trussTemplates(), std::back_inserter(projects), typical);
        for (const Project& project : projects) {
            for (const std::string& dxf : {writeDxf(project, presentDesign(project)),
                                           writeDxf(plainModelOf(project, presentDesign(project)))}) {
                const Project again = importText("t.dxf", dxf).file.project;
                QVERIFY2(barsOf(again) == barsOf(project), project.title.c_str());
                QVERIFY2(again.leftOut.empty(), project.title.c_str());
            }
        }
    }

    void statesAVerdictThatIsNoPlainPass() {
        // A hanger of 1 cm² that may carry 10 kN.
        Project project{
            .materials = {
                {.id = "steel", .modulus = 2e11, .density = 8000, .tension = 1e8, .compression = 1e8}}};
        project.groups = {{.id = "Hanger", .material = 0, .area = 1e-4}};
        project.nodes = {{.id = "A", .at = {0, 3}, .fixed = {true, true}},
                         {.id = "B", .fixed = {true, false}}};
        project.members = {{"1", {0, 1}, 0}};
        const QRegularExpression heading("NOT FEASIBLE|COLLAPSES|IN DOUBT|NOT CHECKED|OUT OF DATE");
        const auto verifySays = [&](const QString& expected, bool isOutOfDate = false) {
            for (const ExportFormat& kind : kExportFormats) {
                const Export written =
                    exportRunDesign(project, presentDesign(project), kind.format, isOutOfDate);
                const std::string first = written.notes.empty() ? "" : written.notes.front();
                QCOMPARE(heading.match(QString::fromStdString(first)).captured(), expected);
                if (kind.format == FileFormat::Dxf) {
                    QCOMPARE(heading.match(QString::fromStdString(written.bytes)).captured(), expected);
                }
            }
        };
        verifySays("NOT CHECKED");
        project.loadCases = {{.id = "Hung", .loads = {{1, {0, -5'000}}}}};
        verifySays("");
        verifySays("OUT OF DATE", true);
        project.leftOut = {"a moment"};
        verifySays("IN DOUBT");
        project.loadCases[0].loads[0].force.y = -20'000;
        verifySays("NOT FEASIBLE");
        QVERIFY(foundByEzdxf(project, "TEXT").contains({"TF-TITLE", "NOT FEASIBLE"}));
    }

    void dimensionsSayWhatTheyMeasure() {
        Project box = fanOf({"a", "b", "c"});
        box.dimensions = 3;
        box.nodes[0].at = {1.5, 2.5, 7};
        std::set<QString> figures;
        for (const QStringList& dimension : foundByEzdxf(box, "DIMENSION")) {
            QCOMPARE(dimension[0], "TF-DIMENSIONS");
            QCOMPARE(QString(dimension[2]).remove(',').toInt(), qRound(1000 * dimension[1].toDouble()));
            figures.insert(dimension[2]);
        }
        QVERIFY(figures.contains("4,000") && figures.contains("2,500") && figures.contains("7,000"));
    }

    void carriesTheSectionsAndTheTitleBlockAsPlainText() {
        Project project = typical(trussTemplates().front());
        project.titleBlock = {.company = "Müller 構造", .job = "J-17", .checker = "a\nb"};
        const QList<QStringList> texts = foundByEzdxf(project, "TEXT");
        for (const char* value : {"Müller 構造", "J-17", "a b"}) {
            QVERIFY2(texts.contains({"TF-TITLE", value}), value);
        }
        for (const Group& group : project.groups) {
            QVERIFY(texts.contains({"TF-TEXT", QString::fromStdString(group.section)}));
        }
    }

    void everyViewFitsItsRoomAndEverySectionIsNamedOnTheTruss() {
        const PaperRoom room{668, 800};
        for (const TrussTemplate& kind : trussTemplates()) {
            const Project project = typical(kind);
            const Design design = presentDesign(project);
            std::set<std::string> named;
            for (const DraftView& view :
                 arrangementViews(project, design, markPieces(project, design, {}), room)) {
                const Vec3 size = view.bounds().high - view.bounds().low;
                QVERIFY2(size.x <= room.width && size.y <= room.height, project.title.c_str());
                for (const DraftText& text : view.texts) {
                    if (text.text.find(": ") != std::string::npos) {
                        named.insert(text.text.substr(0, text.text.find_first_of(":123456789")));
                    }
                }
            }
            for (const Member& member : project.members) {
                QVERIFY2(named.contains(groupLetter(member.group)),
                         qPrintable(QString("%1, %2").arg(project.title.c_str(),
                                                          project.groups[member.group].id.c_str())));
            }
        }
    }
};

TRUSSFRONT_TEST(DxfWriterTest)

} // namespace trussfront::test

#include "dxf_writer_test.moc"
