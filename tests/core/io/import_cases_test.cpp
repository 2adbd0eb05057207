#include <QTest>
#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/io/files.h"
#include "core/io/units_text.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

/// Small files in the forms that people have. tests/data/import/index.json gives the right result of each.
class ImportCasesTest : public QObject {
    Q_OBJECT

    static constexpr double kDigitsGiven = 1e-6;

    const QStringList extensions_{
        ".bdf", ".dxf",  ".inp",

        ".obj", ".s2k",  ".std", ".tcl",

        ".csv", ".xlsx",
    };
    nlohmann::json index_;

    static void verifyCounts(const Project& project, const nlohmann::json& right) {
        const auto supports = static_cast<int>(std::ranges::count_if(
            project.nodes, [](const Node& node) { return node.fixed != Axes{} || node.springs != Vec3(); }));
        QCOMPARE(countOf(project.nodes), right.at("nodes").get<int>());
        QCOMPARE(countOf(project.members), right.at("members").get<int>());
        QCOMPARE(supports, right.value("supports", supports));
        QCOMPARE(countOf(project.loadCases), right.value("loadCases", countOf(project.loadCases)));
    }

    /// Of the first load case. The displacement is the largest along any axis.
    static void verifyResponse(const Project& project, const nlohmann::json& right) {
        const Analysis analysis = analyze(project);
        QVERIFY2(!analysis.mechanism, analysis.mechanism.value_or(Mechanism()).description.c_str());
        const CaseResult& first = analysis.cases.at(0);
        double displacement = 0;
        for (const Vec3& move : first.displacements) {
            displacement = std::max({displacement, std::abs(move.x), std::abs(move.y), std::abs(move.z)});
        }
        const auto [least, greatest] = std::ranges::minmax(first.forces);
        const double force = std::max(-least, greatest);
        VERIFY_NEAR(displacement, right.at("maxDisplacement").get<double>(), kDigitsGiven);
        VERIFY_NEAR(force, right.at("maxForce").get<double>(), kDigitsGiven);

        Vec3 sum;
        for (const Vec3& reaction : first.reactions) {
            sum += reaction;
        }
        const auto reactions = right.value("reactionSum", std::vector<double>());
        for (int axis = 0; axis < countOf(reactions); ++axis) {
            VERIFY_WITHIN(sum[axis], reactions[axis], kDigitsGiven * force);
        }
    }

private Q_SLOTS:
    void givesTheRightResult_data() {
        index_ = nlohmann::json::parse(readFile(dataPath("import/index.json")));
        QTest::addColumn<int>("entry");
        for (int i = 0; i < countOf(index_); ++i) {
            const auto file = index_[i].at("file").get<std::string>();
            if (extensions_.contains(QString::fromStdString(file.substr(file.rfind('.'))))) {
                QTest::newRow(file.c_str()) << i;
            }
        }
    }

    void givesTheRightResult() {
        QFETCH(int, entry);
        const nlohmann::json& item = index_[entry];
        const nlohmann::json& right = item.at("right");
        const std::array sources{importSourceOf(dataPath("import/" + item.at("file").get<std::string>()))};
        Import read;
        const std::string error = inputErrorOf(
            [&] { read = importModel(sources, {.units = parseUnits(item.at("units").get<std::string>())}); });
        const std::string told = error + '\n' + notesOf(read);
        if (right.contains("messageContains")) {
            VERIFY_MENTIONS(told, right.at("messageContains").get<std::string>());
            return;
        }
        if (right.contains("orMessageContains") &&
            told.find(right.at("orMessageContains").get<std::string>()) != std::string::npos) {
            return;
        }
        QCOMPARE(QString::fromStdString(error), "no error");
        verifyCounts(read.file.project, right);
        if (right.contains("maxForce")) {
            verifyResponse(read.file.project, right);
        }
    }
};

TRUSSFRONT_TEST(ImportCasesTest)

} // namespace trussfront::test

#include "import_cases_test.moc"
