#include "ui/results/joint_page.h"

#include <QComboBox>
#include <QLabel>
#include <QScrollArea>
#include <QVBoxLayout>

#include "core/analysis/limit_terms.h"
#include "ui/qt_text.h"
#include "ui/results/check_pages.h"
#include "ui/scene/joint_sketch.h"
#include "ui/scene/scene_values.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/painted_figure.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

constexpr int kJointSketchHeight = 180;

/// What the list's few words leave out.
QString jointRemark(const AnalyzedDesign& subject, const JointCheck& joint) {
    if (!joint.valid) {
        return asSentence(joint.brokenRule);
    }
    if (joint.coverage == JointCoverage::NotCovered) {
        return asSentence(joint.reason) + QObject::tr(" Design it separately, and mark its node so.");
    }
    if (joint.coverage == JointCoverage::Separate) {
        return QObject::tr("Its resistance is not checked here.");
    }
    if (joint.member == kNone || joint.loadCase == kNone) {
        return QObject::tr("No strength case loads it.");
    }
    return QObject::tr("Governed by %1, at member %2, %3.")
        .arg(toQt(joint.mode), toQt(subject.project->members[joint.member].id),
             toQt(describeCase(*subject.project, joint.loadCase)));
}

} // namespace

JointPage::JointPage()
    : joints_(new QComboBox),
      verdict_(plainLabel()),
      sketch_(new PaintedFigure("jointSketch", tr("Sketch of the joint"))),
      calculation_(new QLabel) {
    setObjectName("jointPage");
    joints_->setObjectName("jointList");
    joints_->setAccessibleName(tr("Joint"));
    joints_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(joints_, &QComboBox::activated, this,
            [this] { Q_EMIT jointChosen(joints_->currentData().toInt()); });
    verdict_->setObjectName("jointVerdict");
    verdict_->setWordWrap(true);
    sketch_->setFixedHeight(kJointSketchHeight);
    calculation_->setObjectName("jointCalculation");
    calculation_->setTextFormat(Qt::RichText);
    calculation_->setWordWrap(true);
    calculation_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* sheet = new QWidget;
    auto* lines = new QVBoxLayout(sheet);
    lines->setContentsMargins(8, 4, 6, 6);
    lines->setSpacing(2);
    lines->addWidget(verdict_);
    lines->addWidget(sketch_);
    lines->addWidget(calculation_);
    lines->addStretch(1);
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(tr("Sketch and check of the joint"));
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(sheet);
    sheet->setBackgroundRole(QPalette::Base);

    auto* head = new QHBoxLayout;
    head->setContentsMargins(6, 3, 6, 3);
    head->addWidget(joints_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(head);
    column->addWidget(scroll, 1);
}

void JointPage::listJoints(const AnalyzedDesign& subject, int node) {
    joints_->clear();
    for (const JointCheck& joint : subject.jointChecks()) {
        if (joint.coverage != JointCoverage::NoJoint) {
            joints_->addItem(
                tr("Node %1: %2").arg(toQt(subject.project->nodes[joint.node].id), jointStandingText(joint)),
                joint.node);
        }
    }
    joints_->setCurrentIndex(joints_->findData(node));
    joints_->setEnabled(joints_->count() > 0);
}

void JointPage::setSubject(const AnalyzedDesign& subject, int node) {
    if (!hasJointAt(subject.jointChecks(), node)) {
        node = worstJoint(subject.jointChecks());
    }
    listJoints(subject, node);
    if (node == kNone) {
        verdict_->setText(tr("Joints appear once the truss stands and has braces on a chord."));
        setTone(*verdict_, Tone::Muted);
        sketch_->setPaint({});
        calculation_->clear();
        return;
    }
    const JointCheck& joint = subject.jointChecks()[node];
    verdict_->setText(jointRemark(subject, joint));
    if (joint.passes()) {
        setTone(*verdict_, joint.coverage == JointCoverage::NotCovered ? Tone::Warning : Tone::Normal);
    } else {
        setTone(*verdict_, Tone::Bad);
    }
    sketch_->setPaint([subject, node](QPainter& painter, const QRectF& box, const SceneColours& colours) {
        paintJointSketch(painter, box, *subject.project, subject.design, subject.jointChecks()[node],
                         colours);
    });
    calculation_->setText(jointCheckPage(subject, node));
}

} // namespace trussfront
