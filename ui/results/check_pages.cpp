#include "ui/results/check_pages.h"

#include <QGuiApplication>
#include <QObject>
#include <QRegularExpression>
#include <QStringList>
#include <algorithm>

#include "core/analysis/checks/check_scope.h"
#include "core/analysis/checks/member_checks.h"
#include "core/analysis/checks/worked_check.h"
#include "core/analysis/limit_terms.h"
#include "core/model/objectives.h"
#include "ui/qt_text.h"
#include "ui/scene/scene_values.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

QString asHtml(std::string_view text) {
    return toQt(text).toHtmlEscaped();
}

QString pageHeading(const QString& text) {
    return "<p style='margin:8px 0 2px 0'><b>" + text + "</b></p>";
}

QString bulletList(const std::vector<std::string>& items) {
    QString html = "<ul style='margin:0; -qt-list-indent:0; margin-left:14px'>";
    for (const std::string& item : items) {
        html += "<li>" + asHtml(item) + "</li>";
    }
    return html + "</ul>";
}

QString limitRow(const LimitUse& use, const Project& project, const QPalette& palette) {
    const LimitTerms& terms = termsOf(use.kind);
    const auto amount = [&](double value) {
        return std::isfinite(value) ? asHtml(formatQuantity(value, terms.quantity, project.units))
                                    : QObject::tr("none");
    };
    const QString wording = terms.isMinimum ? QObject::tr("%1, with %2 required") : QObject::tr("%1 of %2");
    const QString amounts = wording.arg(amount(valueOf(use)), amount(limitOf(use)));
    const QColor colour =
        toneColour(use.utilization > kFeasibleUtilization ? Tone::Bad : Tone::Normal, palette);
    return QString("<tr><td align=right style='color:%1'><b>%2</b>&nbsp;&nbsp;</td><td>%3: %4</td></tr>")
        .arg(colour.name(), utilizationText(use.utilization).toHtmlEscaped(), asHtml(describe(use, project)),
             amounts);
}

/// A doubt gives its reason, and then its remedy as a sentence of its own.
QString doubtList(const std::vector<std::string>& doubts, const QPalette& palette) {
    QString html = QString("<p style='margin:0 0 2px 0; color:%1'><b>%2</b></p><table>")
                       .arg(toneColour(Tone::Warning, palette).name(), QObject::tr("In doubt"));
    for (int d = 0; d < countOf(doubts); ++d) {
        QString doubt = asSentence(doubts[d]).toHtmlEscaped();
        if (const qsizetype remedy = doubt.lastIndexOf(QRegularExpression(R"(\. \p{Lu})")); remedy >= 0) {
            doubt = doubt.left(remedy + 1) + "<br><b>" + doubt.mid(remedy + 2) + "</b>";
        }
        html += QString("<tr><td>%1.</td><td style='padding-bottom:4px'>%2</td></tr>")
                    .arg(QString::number(d + 1), doubt);
    }
    return html + "</table>" + pageHeading(QObject::tr("Limits"));
}

/// The report sets label, equation and clause in three columns. A panel is too narrow for that, so here an
/// equation has a line of its own.
QString narrowCheckHtml(const WorkedCheck& check) {
    const QString muted = toneColour(Tone::Muted, QGuiApplication::palette()).name();
    QString html = "<table width='100%' cellspacing=0>";
    for (const CheckPart& part : check.parts) {
        html += QString("<tr><th colspan=2 style='padding-top:10px'>%1</th></tr>").arg(asHtml(part.title));
        for (const CheckStep& step : part.steps) {
            const bool isVerdict = part.utilization && &step == &part.steps.back();
            const QString equation =
                QString(isVerdict ? "<b>%1</b>" : "%1").arg(toQt(formulaHtml(equationOf(step))));
            const bool isWorked = !step.numbers.empty();
            const QString opening = QString("<span style='color:%1'>%2</span>&nbsp; %3")
                                        .arg(muted, asHtml(step.label), isWorked ? QString() : equation);
            if (step.clause.empty()) {
                html += QString("<tr><td colspan=2 style='padding-top:4px'>%1</td></tr>").arg(opening);
            } else {
                html += QString(
                            "<tr><td width='72%' style='padding-top:4px'>%1</td><td align=right "
                            "style='padding-top:4px; color:%2'>%3</td></tr>")
                            .arg(opening, muted, asHtml(step.clause));
            }
            if (isWorked) {
                html += QString("<tr><td colspan=2 style='padding-left:14px'>%1</td></tr>").arg(equation);
            }
        }
    }
    return html + "</table>";
}

QString checkHeading(const WorkedCheck& check) {
    return "<p style='margin:0'><b>" + asHtml(check.title) + "</b><br>" + asHtml(check.code) + "</p>";
}

} // namespace

QString jointCheckPage(const AnalyzedDesign& subject, int node) {
    const WorkedCheck check = workedJointCheck(*subject.project, subject.design, *subject.analysis, node);
    return QString("<style>%1</style>").arg(kCheckPageStyle) + checkHeading(check) + narrowCheckHtml(check);
}

QString memberCheckPage(const AnalyzedDesign& subject, int member) {
    const WorkedCheck check = workedCheck(*subject.project, subject.design, *subject.analysis, member);
    const QString body = check.parts.empty()
                             ? "<p>" + QObject::tr("This member is left out of the design.") + "</p>"
                             : narrowCheckHtml(check);
    return checkHeading(check) + body;
}

QString limitsPage(const AnalyzedDesign& subject, const QPalette& palette) {
    const Project& project = *subject.project;
    const Analysis& analysis = *subject.analysis;
    std::vector<LimitUse> uses = analysis.limits;
    std::ranges::copy(worstOfEachKind(project, subject.design, analysis), std::back_inserter(uses));
    std::ranges::stable_sort(uses, std::greater(), &LimitUse::utilization);

    QString html =
        subject.assessment.doubts.empty() ? QString() : doubtList(subject.assessment.doubts, palette);
    html += "<table>";
    for (const LimitUse& use : uses) {
        html += use.kind == LimitKind::None ? QString() : limitRow(use, project, palette);
    }
    html += "</table>";
    if (analysis.buckling) {
        html += pageHeading(QObject::tr("Buckling of the whole truss")) +
                criticalFactorText(project, *analysis.buckling).toHtmlEscaped();
    }
    if (const LimitUse largest = largestDisplacement(analysis, gaugeOfAllNodes(project));
        largest.node != kNone) {
        html += pageHeading(QObject::tr("Largest displacement")) +
                asHtml(formatQuantity(largest.demand, Quantity::Displacement, project.units) + ": " +
                       describe(largest, project));
        const double whole = norm(analysis.cases[largest.loadCase].displacements[largest.node]);
        html += QObject::tr(". With the other axes, that node moves %1.")
                    .arg(asHtml(formatQuantity(whole, Quantity::Displacement, project.units)));
    }
    if (!analysis.modes.empty()) {
        QStringList frequencies;
        for (const Mode& mode : analysis.modes) {
            frequencies << asHtml(formatQuantity(mode.frequency, Quantity::Frequency, project.units));
        }
        html += pageHeading(QObject::tr("Natural frequencies")) + frequencies.join(" · ") + "<br>" +
                QObject::tr("Members, the nodes’ masses and load cases that count as mass vibrate.");
    }
    return html + pageHeading(QObject::tr("Not checked")) + bulletList(whatIsNotChecked(project)) +
           pageHeading(QObject::tr("Checked")) + bulletList(whatIsChecked(project));
}

} // namespace trussfront
