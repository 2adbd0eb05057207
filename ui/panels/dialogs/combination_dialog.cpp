#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QScrollArea>

#include "core/model/setup/combination_presets.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/load_kinds.h"
#include "core/text.h"
#include "ui/panels/dialogs/edit_dialog.h"
#include "ui/panels/dialogs/setup_dialogs.h"
#include "ui/qt_text.h"
#include "ui/widgets/messages.h"

namespace trussfront {
namespace {

class CombinationDialog : public EditDialog {
public:
    CombinationDialog(Document& document, QWidget* parent)
        : EditDialog(document, tr("Combine the load cases"), tr("Combine"), parent),
          code_(addField(tr("Code"), "code", new QComboBox)),
          preview_(new QListWidget) {
        setObjectName("combinationDialog");
        // In the order of the enum.
        code_->addItems({tr("EN 1990, expression 6.10"), tr("ASCE 7-16, strength design (LRFD)"),
                         tr("ASCE 7-16, allowable stress design")});
        code_->setCurrentIndex(static_cast<int>(combinationCodeFor(project())));
        auto* cases = new QWidget;
        auto* caseForm = new QFormLayout(cases);
        caseForm->setContentsMargins({});
        for (const LoadCase& loadCase : project().loadCases) {
            auto* kind = new QComboBox;
            kind->setObjectName("kindOf " + toQt(loadCase.id));
            kind->setAccessibleName(toQt(loadCase.id));
            for (const LoadKind each : kLoadKindsInOrder) {
                kind->addItem(toQt(lowerCase(loadKindTitle(each))), static_cast<int>(each));
            }
            kind->setMaxVisibleItems(kind->count());
            kind->setPlaceholderText(tr("choose…"));
            const std::optional<LoadKind> evident = evidentLoadKind(loadCase);
            kind->setCurrentIndex(evident ? kind->findData(static_cast<int>(*evident)) : kNone);
            connect(kind, &QComboBox::currentIndexChanged, this, &CombinationDialog::updateSummary);
            caseForm->addRow(plainLabel(tr("“%1” is").arg(toQt(loadCase.id).left(40))), kind);
            kinds_.push_back(kind);
        }
        auto* scroller = new QScrollArea;
        scroller->setWidget(cases);
        scroller->setWidgetResizable(true);
        scroller->setFocusPolicy(Qt::NoFocus);
        scroller->setFrameShape(QFrame::NoFrame);
        scroller->setFixedHeight(std::min(cases->sizeHint().height(), 12 * fontMetrics().height()));
        form().addRow(tr("Load cases"), scroller);
        preview_->setAccessibleName(tr("Combinations"));
        preview_->setSelectionMode(QAbstractItemView::NoSelection);
        form().addRow(preview_);
    }

private:
    Plan plan() const override {
        preview_->clear();
        std::vector<LoadKind> kinds;
        kinds.reserve(kinds_.size());
        for (const QComboBox* kind : kinds_) {
            if (kind->currentIndex() == kNone) {
                throw InputError("say what kind of load \"" + kind->accessibleName().toStdString() +
                                 "\" is, since its name does not tell");
            }
            kinds.push_back(static_cast<LoadKind>(kind->currentData().toInt()));
        }
        const std::vector<Combination> made =
            presetCombinations(project(), static_cast<CombinationCode>(code_->currentIndex()), kinds);
        if (made.empty()) {
            throw InputError("there is no load case to combine");
        }
        for (const Combination& combination : made) {
            preview_->addItem(toQt(combination.id + ":  " + describeFactors(project(), combination)));
        }
        QString summary = toQt(counted(countOf(made), "combination"));
        if (!project().combinations.empty()) {
            summary += tr(", in place of the %1 there now").arg(project().combinations.size());
        }
        return {
            summary + tr(". Dead cases act together; two cases of any other kind never do. The factors are "
                         "the code’s recommended ones for buildings: check them against your local rules."),
            [made, kinds](Project& edited) {
                replaceCombinations(edited, made);
                for (int c = 0; c < countOf(kinds); ++c) {
                    edited.loadCases[c].kind = kinds[c];
                }
            }};
    }

    QComboBox* code_;
    std::vector<QComboBox*> kinds_;
    QListWidget* preview_;
};

} // namespace

QDialog* openCombinationDialog(Document& document, QWidget* parent) {
    auto* dialog = new CombinationDialog(document, parent);
    dialog->open();
    return dialog;
}

} // namespace trussfront
