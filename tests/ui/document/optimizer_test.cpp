#include "ui/document/optimizer.h"

#include <QTest>
#include <QUndoStack>
#include <utility>

#include "core/model/unit_conversion.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "ui/document/document.h"

namespace trussfront::test {
namespace {

constexpr int kEndless = 100'000'000;

Project tenBarFor(int generations) {
    Project project = loadProblem("fronts/10-bar");
    project.optimizer.generations = generations;
    project.optimizer.refine = false;
    return project;
}

template <typename Condition>
bool comesTrue(Condition condition) {
    return QTest::qWaitFor(condition, 120'000);
}

} // namespace

class OptimizerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() {
        document_ = std::make_unique<Document>();
        optimizer_ = std::make_unique<Optimizer>(*document_);
    }

    void cleanup() {
        optimizer_.reset();
        document_.reset();
    }

    void givesTheFrontOfAPlainRunDespiteAPause() {
        const Project project = tenBarFor(200);
        document_->reset({project});
        optimizer_->start();
        optimizer_->setPaused(true);
        QVERIFY(comesTrue([&] { return document_->currentRun() != nullptr; }));
        optimizer_->setPaused(false);
        QVERIFY(becomesIdle());
        QVERIFY(document_->currentRun()->designs == optimize(project).designs);
        QCOMPARE(document_->currentRun()->stopReason, StopReason::Finished);
    }

    void aPausedRunStandsStillAndCanBeStopped() {
        QVERIFY(startsEndlessRun());
        optimizer_->setPaused(true);
        // The generation that was under way may still report.
        int generation = kNone;
        QVERIFY(comesTrue([&] {
            QTest::qWait(150);
            return std::exchange(generation, optimizer_->progress().generation) ==
                   optimizer_->progress().generation;
        }));
        QCOMPARE(optimizer_->state(), Optimizer::State::Paused);
        optimizer_->stop();
        QVERIFY(becomesIdle());
        QCOMPARE(document_->currentRun()->stopReason, StopReason::Stopped);
        QVERIFY(!document_->currentRun()->designs.empty());
    }

    void continuingKeepsPinsMadeMeanwhile() {
        document_->reset({tenBarFor(30)});
        optimizer_->start();
        QVERIFY(becomesIdle());
        optimizer_->continueRun();
        document_->pin(document_->currentRun()->designs[0]);
        QVERIFY(becomesIdle());
        QCOMPARE(document_->runs().size(), 1U);
        QCOMPARE(document_->currentRun()->generations, 60);
        QCOMPARE(document_->currentRun()->pins.size(), 1U);
    }

    void anEditInMidRunLeavesTheRunItsModel() {
        QVERIFY(startsEndlessRun());
        const Project before = document_->project();
        document_->showDesign(document_->currentRun()->designs[0]);
        document_->edit("Delete", [](Project& project) { project.members.pop_back(); });
        optimizer_->stop();
        QVERIFY(becomesIdle());
        QVERIFY(*document_->currentRun()->model == before);
        QVERIFY(document_->isOutOfDate(*document_->currentRun()));
    }

    void anotherProjectGetsNothingFromAnAbandonedRun() {
        QVERIFY(startsEndlessRun());
        document_->reset({loadProblem("fronts/25-bar")});
        QCOMPARE(optimizer_->state(), Optimizer::State::Idle);
        QVERIFY(comesTrue([&] { return optimizer_->findChild<RunWorker*>() == nullptr; }));
        QVERIFY(document_->runs().empty());
        QVERIFY(!document_->isModified());
    }

    void deletingTheRunEndsIt() {
        QVERIFY(startsEndlessRun());
        document_->removeRun(0);
        QCOMPARE(optimizer_->state(), Optimizer::State::Idle);
        document_->undoStack().undo();
        QCOMPARE(document_->currentRun()->stopReason, StopReason::Stopped);
    }

    void canBeDestroyedInMidRunOrInAPause() {
        for (const bool paused : {false, true}) {
            QVERIFY(startsEndlessRun());
            optimizer_->setPaused(paused);
            optimizer_ = std::make_unique<Optimizer>(*document_);
            QVERIFY(!document_->currentRun()->designs.empty());
        }
    }

    void aMechanismIsAnErrorAboutANode() {
        Project project = tenBarFor(10);
        project.nodes[4].fixed = {};
        document_->reset({project});
        std::optional<Diagnostic> reason;
        connect(optimizer_.get(), &Optimizer::failed, this, [&](const Diagnostic& given) { reason = given; });
        optimizer_->start();
        QVERIFY(becomesIdle());
        QVERIFY(reason.has_value());
        QCOMPARE(reason->object.kind, ObjectKind::Node);
        QVERIFY(document_->runs().empty());
    }

    void aRunFollowsAChangeOfUnitsAndItsUndo() {
        Document& document = *document_;
        document.reset({tenBarFor(20)});
        document.addRun(optimize(document.project()));
        const double cubicInches = document.currentRun()->designs[0].objectives[0];
        document.edit("Units", [](Project& project) { project = convertUnits(project, Units()); });
        const RatedDesign lightest = document.currentRun()->designs[0];
        QVERIFY(!document.isOutOfDate(*document.currentRun()));
        QCOMPARE(lightest.objectives[0], cubicInches * 0.0254 * 0.0254 * 0.0254);
        QCOMPARE(Analyzer(document.project()).analyze(lightest.design).objectives[1], lightest.objectives[1]);
        document.undoStack().undo();
        QVERIFY(!document.isOutOfDate(*document.currentRun()));
        QCOMPARE(document.currentRun()->designs[0].objectives[0], cubicInches);
    }

private:
    bool startsEndlessRun() {
        document_->reset({tenBarFor(kEndless)});
        optimizer_->start();
        return comesTrue(
            [&] { return document_->currentRun() != nullptr && !document_->currentRun()->designs.empty(); });
    }

    bool becomesIdle() {
        return comesTrue([&] { return optimizer_->state() == Optimizer::State::Idle; });
    }

    std::unique_ptr<Document> document_;
    std::unique_ptr<Optimizer> optimizer_;
};

TRUSSFRONT_TEST(OptimizerTest)

} // namespace trussfront::test

#include "optimizer_test.moc"
