#include "core/io/results/envelope_tables.h"

#include <QTest>

#include "tests/support/test_registry.h"
#include "tests/support/windy_triangle.h"

namespace trussfront::test {

class EnvelopeTablesTest : public QObject {
    Q_OBJECT

    template <typename MakeTable>
    static QStringList linesOf(const Project& project, MakeTable makeTable) {
        const Analysis analysis = analyze(project);
        QStringList lines;
        for (const std::vector<std::string>& row :
             formattedCells(makeTable({project, analysis.design, analysis}))) {
            QStringList cells;
            std::ranges::transform(row, std::back_inserter(cells), &QString::fromStdString);
            lines << cells.join('|');
        }
        return lines;
    }

private Q_SLOTS:
    void reactionsKeepTheirSignsAndTellStrengthFromService() {
        const auto table = [](const DesignResults& results) { return reactionEnvelopeTable(results); };
        const QStringList expected{"Node|Reaction|Cases|Greatest (kN)|In case|Least (kN)|In case|Remark",
                                   "A|Rx|strength|0.00|ULS 1|-60.00|ULS 2|",
                                   "A|Rx|service|-40.00|SLS|-40.00|SLS|",
                                   "A|Ry|strength|6.75|ULS 1|-17.50|ULS 2|uplift",
                                   "A|Ry|service|-10.00|SLS|-10.00|SLS|uplift",
                                   "B|Ry|strength|27.50|ULS 2|6.75|ULS 1|spring",
                                   "B|Ry|service|20.00|SLS|20.00|SLS|spring"};
        QCOMPARE(linesOf(windyTriangle(), table), expected);
    }

    void casesWithoutCombinationsShareOneEnvelope() {
        Project project = windyTriangle();
        project.combinations.clear();
        const QStringList lines =
            linesOf(project, [](const DesignResults& r) { return reactionEnvelopeTable(r); });
        QCOMPARE(lines.size(), 4);
        QCOMPARE(lines[2], "A|Ry|5|Dead|-15|Wind|uplift");
    }

    void theSpringSinksByItsReactionOverItsStiffness() {
        const Analysis analysis = analyze(windyTriangle());
        const Envelope envelope = envelopeOf(analysis, casesFor(analysis, CasePurpose::Strength));
        const auto& [least, greatest] = envelope.displacements[1][1];
        QVERIFY(std::abs(least.value + 0.0275) < 1e-12 && std::abs(greatest.value + 0.00675) < 1e-12);
        QCOMPARE(analysis.cases[least.loadCase].id, "ULS 2");
        const QStringList lines = linesOf(windyTriangle(), [](const DesignResults& results) {
            return displacementEnvelopeTable(results, CasePurpose::Service);
        });
        QCOMPARE(lines.size(), 5); // The headings, and both axes of the two nodes that move.
        QVERIFY2(lines[2].startsWith("B|y|service|-20.0"), qPrintable(lines[2]));
    }

    void theTieCarriesFourThirdsOfTheSpringsReaction() {
        const QStringList lines = linesOf(windyTriangle(), [](const DesignResults& results) {
            return forceEnvelopeTable(results, CasePurpose::Strength);
        });
        QCOMPARE(lines[3], "tie|G|strength|36.67|ULS 2|9.00|ULS 1");
    }

    void oneCaseLeavesFreeDirectionsBlank() {
        const auto wind = [](const DesignResults& results) { return caseReactionsTable(results, 1); };
        QCOMPARE(linesOf(windyTriangle(), wind),
                 (QStringList{"Node|Rx (kN)|Ry (kN)|Remark", "A|-40|-15|uplift", "B||15|spring"}));
    }
};

TRUSSFRONT_TEST(EnvelopeTablesTest)

} // namespace trussfront::test

#include "envelope_tables_test.moc"
