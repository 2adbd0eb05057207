#include "ui/panels/panel_subject.h"

#include <algorithm>
#include <utility>

#include "ui/document/workspace.h"
#include "ui/results/design_text.h"
#include "ui/widgets/refresh.h"

namespace trussfront {
namespace {

PanelSubject::Kind subjectKindOf(const Document& document) {
    const Run* run = document.shownRun();
    if (run == nullptr) {
        return PanelSubject::Kind::Model;
    }
    return document.isOutOfDate(*run) ? PanelSubject::Kind::ModelBesideDesign : PanelSubject::Kind::Design;
}

/// Whether the edit chose a size or a shape value. Other units, an edited catalog and a deletion change
/// those numbers too, but choose nothing.
bool choosesSizeOrShape(const Project& before, const Project& after) {
    const bool keepsCatalogs =
        std::ranges::mismatch(before.catalogs, after.catalogs).in1 == before.catalogs.end();
    if (before.units != after.units || !keepsCatalogs || after.groups.size() < before.groups.size() ||
        after.shape.size() < before.shape.size()) {
        return false;
    }
    const auto sameSize = [](const Group& a, const Group& b) {
        return a.area == b.area && a.section == b.section;
    };
    const auto sameValue = [](const ShapeVariable& a, const ShapeVariable& b) { return a.value == b.value; };
    return !std::equal(before.groups.begin(), before.groups.end(), after.groups.begin(), sameSize) ||
           !std::equal(before.shape.begin(), before.shape.end(), after.shape.begin(), sameValue);
}

} // namespace

PanelSubject::PanelSubject(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace), document_(workspace.document()), model_(document_.snapshot()) {
    connect(&document_, &Document::wasReset, this, [this] { kind_ = Kind::Model; });
    refreshOn(this, &PanelSubject::follow, &document_, &Document::projectChanged, &Document::shownChanged,
              &Document::runsChanged);
}

void PanelSubject::follow() {
    const Kind kind = subjectKindOf(document_);
    QString title = kind == Kind::Model ? QString() : shownDesignTitle(document_);
    Design design = kind == Kind::Design ? document_.shownDesign()->design : Design();
    const bool wasEdited = model_ != document_.snapshot();
    if (!wasEdited && kind == kind_ && title == title_ && design == design_) {
        return;
    }
    if (wasEdited && kind == Kind::Model && kind_ != Kind::Model) {
        workspace_.showMessage(tr("Your model has changed, and is now on show in place of %1.").arg(title_));
    }
    kind_ = kind;
    title_ = std::move(title);
    design_ = std::move(design);
    model_ = document_.snapshot();
    withDesign_.reset();
    Q_EMIT changed();
}

std::shared_ptr<const Project> PanelSubject::snapshot() const {
    if (kind_ != Kind::Design) {
        return model_;
    }
    if (!withDesign_) {
        Project project = *model_;
        applyDesign(project, design_);
        withDesign_ = std::make_shared<const Project>(std::move(project));
    }
    return withDesign_;
}

std::optional<Diagnostic> PanelSubject::tryEdit(const QString& label, const Document::Change& change) {
    if (kind_ != Kind::Design) {
        return document_.tryEdit(label, change);
    }
    const std::shared_ptr<const Project> seen = snapshot();
    const QString title = title_;
    bool adopts = false;
    std::optional<Diagnostic> reason = document_.tryEdit(label, [&](Project& model) {
        Project edited = *seen;
        change(edited);
        adopts = choosesSizeOrShape(*seen, edited);
        if (adopts) {
            model = std::move(edited);
        } else if (edited != *seen) {
            change(model);
        }
    });
    if (adopts && !reason) {
        document_.showModel();
        workspace_.showMessage(
            tr("%1, with this change, is now your model. Undo brings back the sizes that you had.")
                .arg(title));
    }
    return reason;
}

void PanelSubject::select(Selection selection) {
    if (kind_ == Kind::ModelBesideDesign) {
        document_.showModel();
    }
    document_.setSelection(std::move(selection));
}

} // namespace trussfront
