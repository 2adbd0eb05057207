#include <QTemporaryDir>
#include <QTest>

#include "core/analysis/checks/verdict.h"
#include "core/design/brief_project.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/model/editing/drawing.h"
#include "core/model/setup/review.h"
#include "core/model/setup/starting_objects.h"
#include "core/model/templates/from_brief.h"
#include "tests/support/command_line.h"
#include "tests/support/test_registry.h"
#include "tests/support/windy_triangle.h"

namespace trussfront::test {

class LeftOutTest : public QObject {
    Q_OBJECT

    static Project imported() {
        Project project = windyTriangle();
        project.leftOut = {"a moment on node C"};
        project.titleBlock.job = "J-17";
        return project;
    }

private Q_SLOTS:
    void itIsToldOnceWhateverTheVerdict() {
        const Project sound = imported();
        Project weak = sound;
        weak.groups[0].area = 1e-5;
        Project unloaded = sound;
        unloaded.loadCases[0].loads = unloaded.loadCases[1].loads = {};
        Project loose = sound;
        loose.members.pop_back();
        const std::string words = "the import left out a moment on node C";
        const QTemporaryDir folder;
        const QString path = folder.filePath("imported.truss");
        for (const auto& [project, verdict] :
             {std::pair{sound, Verdict::Doubtful}, std::pair{weak, Verdict::Fails},
              std::pair{unloaded, Verdict::Unchecked}, std::pair{loose, Verdict::Unstable}}) {
            const Assessment assessment = assess(project, analyze(project));
            QCOMPARE(assessment.verdict, verdict);
            QCOMPARE(std::ranges::count(assessment.doubts, words), 1);
            QCOMPARE(std::ranges::count(reviewModel(project), words, &Finding::message), 1);
            writeFileAtomically(path.toStdString(), serializeProject({project}));
            const CommandResult result = runCommandLine({"analyze", path});
            const std::string said = result.output + result.messages;
            QVERIFY2(said.find("import left out a moment on node C") != std::string::npos, said.c_str());
        }
    }

    void manyAreNotFoldedIntoOneRow() {
        Project project = windyTriangle();
        for (int i = 0; i < 12; ++i) {
            project.leftOut.push_back(std::to_string(i));
        }
        QCOMPARE(std::ranges::count(reviewModel(project), Remedy::Dismiss, &Finding::remedy), 12);
    }

    void editsOfTheWholeModelKeepItAndTheTitleBlock() {
        Project project = imported();
        switchUnits(project, {LengthUnit::Foot, ForceUnit::Kip, MassUnit::Pound});
        switchDimensions(project, 3);
        switchDimensions(project, 2);
        project.nodes.push_back({.id = "twin", .at = project.nodes[2].at});
        QCOMPARE(mergeCoincidentNodes(project, 1e-6), 1);
        mirror(project, {.members = {0, 1, 2}}, 0, 0);
        project = withNewBrief(
            project, makeFromBrief(typicalBrief(trussTemplates().front(), project.units), project.units));
        QVERIFY(project.leftOut == imported().leftOut);
        QCOMPARE(project.titleBlock.job, "J-17");
    }

    void anEmptyProjectStartsAfreshWithItsTitleBlock() {
        Project project = newProject({});
        project.titleBlock.job = "J-17";
        switchUnits(project, {LengthUnit::Foot, ForceUnit::Kip, MassUnit::Pound});
        QCOMPARE(project.materials[0].id, "A500 C");
        QCOMPARE(project.titleBlock.job, "J-17");
    }

    void copiedPartsTakeItAlongButNotTheTitleBlock() {
        Project other = newProject(imported().units);
        paste(other, extract(imported(), {.members = {0}}), std::array{translation({})});
        QVERIFY(other.leftOut == imported().leftOut);
        QVERIFY(other.titleBlock == TitleBlock());
    }
};

TRUSSFRONT_TEST(LeftOutTest)

} // namespace trussfront::test

#include "left_out_test.moc"
