#include "ui/report/output/report_html.h"

#include <fmt/format.h>
#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

#include "ui/qt_text.h"
#include "ui/report/logo.h"
#include "ui/report/output/report_style.h"
#include "ui/report/worked_check_html.h"

namespace trussfront {
namespace {

constexpr std::string_view kStyleRules = R"(
body { max-width: 60rem; margin: 2rem auto; padding: 0 1.2rem; color: var(--ink); background: white;
  font: 15px/1.45 system-ui, "DejaVu Sans", sans-serif; overflow-wrap: break-word; }
h1, h2, h3, th, a { color: var(--accent); }
h1 { margin: 0; }
h2 { border-bottom: 2px solid var(--accent); padding-bottom: .3rem; }
h2 { margin-top: 0; }
.running { margin: 3rem 0 .3rem; }
h2, h3 { break-after: avoid; }
p { white-space: pre-line; }
.byline, .note, figcaption, dt, .clause { color: var(--muted); }
.byline { margin-top: .2rem; }
.note, figcaption, .clause { font-size: .85em; }
header img { float: right; max-width: 14rem; max-height: 4.5rem; margin: 0 0 .5rem 1rem; }
.company { font-weight: bold; margin: 0; }
.title-block { clear: both; grid-template-columns: repeat(3, 1fr); gap: 0; }
.title-block div { border: 1px solid var(--muted); margin: 0 -1px -1px 0; padding: .2rem .5rem; min-width: 0; }
.title-block dt { font-size: .75em; }
.title-block dd { min-height: 1.45em; }
.banner { border-left: 5px solid; padding: .5rem .9rem; }
dl { display: grid; grid-template-columns: max-content auto; gap: .15rem 1.4rem; }
dd { margin: 0; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; min-width: 50%; font-size: .9em; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .6rem; text-align: left; }
thead th { position: sticky; top: 0; background: white; box-shadow: inset 0 -1px var(--accent); vertical-align: bottom; }
tr { break-inside: avoid; }
.data tbody tr:nth-child(even), .check th { background: var(--band); }
.check td { border-bottom: 1px solid var(--band); vertical-align: top; }
.n, .clause { text-align: right; }
td.n, .clause { white-space: nowrap; }
.bold, .banner.fails { font-weight: bold; }
.fails { color: var(--failure); }
.figures { display: grid; gap: 1rem; margin: 1rem 0; break-inside: avoid; }
.signatures { display: flex; gap: 2rem; margin-top: 3rem; color: var(--muted); font-size: .85em; }
.signatures p { flex: 1; border-top: 1px solid; }
figure { margin: 0; text-align: center; min-width: 0; }
svg { width: 100%; height: auto; }
@media screen and (min-width: 60rem) { .long { overflow: visible; } }
@media print { .running { display: none; } body { margin: 0; max-width: none; font-size: 9pt; print-color-adjust: exact; }
  section + section { break-before: page; } .scroll { overflow: visible; } }
)";

std::string escapedHtml(std::string_view text) {
    return toQt(text).toHtmlEscaped().toStdString();
}

std::string cssColour(const QColor& colour) {
    return colour.name().toStdString();
}

/// Escapes all but letters and digits, so that the user's text can end neither the string nor the style
/// sheet.
std::string cssString(const std::string& text) {
    std::string escaped;
    for (const uint character : toQt(text).toUcs4()) {
        const bool isPlain = character < 0x80 && QChar::isLetterOrNumber(character);
        escaped +=
            isPlain ? std::string(1, static_cast<char>(character)) : fmt::format("\\{:06X}", character);
    }
    return fmt::format(R"("{}")", escaped);
}

std::string titleBlockHtml(const ReportDocument& document) {
    std::string html = "<header>";
    if (!document.logo.isNull()) {
        html += fmt::format(R"(<img alt="Logo" src="data:image/png;base64,{}"/>)",
                            pngOf(document.logo).toBase64().toStdString());
    }
    html += fmt::format(
        R"(<p class="company">{}</p><h1>{}</h1><p class="byline">Design report · {}</p><dl class="title-block">)",
        escapedHtml(document.titleBlock.company), escapedHtml(document.title), document.program);
    for (const auto& [label, value] : titleFacts(document).facts) {
        html += fmt::format("<div><dt>{}</dt><dd>{}</dd></div>", label, escapedHtml(value));
    }
    return html + "</dl></header>\n";
}

std::string inlineSvg(const Figure& figure, const QSizeF& size) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setViewBox(QRectF({}, size));
    QPainter painter(&generator);
    paintFigure(painter, figure, QRectF({}, size));
    painter.end();
    QString svg = QString::fromUtf8(buffer.data());
    // Qt opens a group, with every attribute, at each change of pen, whether or not anything is drawn in it.
    svg.remove(QRegularExpression(R"(<g [^>]*>\s*</g>\s*|<title>.*</title>|<desc>.*</desc>)"));
    svg.remove(QRegularExpression(
        R"( (?:(?:fill|stroke)-opacity="1"|vector-effect="none"|font-style="normal"|font-weight="400"))"));
    svg.replace(R"(font-family="DejaVu Sans")", R"(font-family="DejaVu Sans,Verdana,sans-serif")");
    const qsizetype body = svg.indexOf('>', svg.indexOf("<svg"));
    return fmt::format(R"(<svg role="img" aria-label="{}" viewBox="0 0 {:.0f} {:.0f}"{})",
                       escapedHtml(figure.caption), size.width(), size.height(), svg.mid(body).toStdString());
}

struct BlockHtml {
    const ReportDocument& document;

    std::string operator()(const Subheading& heading) const {
        return fmt::format("<h3>{}</h3>", escapedHtml(heading.text));
    }

    std::string operator()(const Paragraph& paragraph) const {
        return fmt::format("<p{}>{}</p>", paragraph.isNote ? R"( class="note")" : "",
                           escapedHtml(paragraph.text));
    }

    std::string operator()(const BulletList& list) const {
        std::string html = "<ul>";
        for (const std::string& item : list.items) {
            html += fmt::format("<li>{}</li>", escapedHtml(item));
        }
        return html + "</ul>";
    }

    std::string operator()(const Banner& banner) const {
        const OutcomeColours colours = coloursOf(banner.outcome);
        return fmt::format(R"(<p class="banner{}" style="border-color: {}; background: {}">{}</p>)",
                           banner.outcome == Outcome::Fails ? " fails" : "", cssColour(colours.edge),
                           cssColour(colours.fill), escapedHtml(banner.text));
    }

    std::string operator()(const FactList& list) const {
        std::string html = "<dl>";
        for (const auto& [name, value] : list.facts) {
            html += fmt::format("<dt>{}</dt><dd>{}</dd>", escapedHtml(name), escapedHtml(value));
        }
        return html + "</dl>";
    }

    std::string operator()(const ResultTable& table) const {
        const std::vector<std::vector<std::string>> cells = formattedCells(table);
        const auto rowOf = [&](int row, std::string_view tag) {
            std::string html;
            for (int c = 0; c < countOf(table.columns); ++c) {
                html += fmt::format("<{0}{1}>{2}</{0}>", tag,
                                    table.columns[c].kind == ColumnKind::Text ? "" : R"( class="n")",
                                    escapedHtml(cells[row][c]));
            }
            return html;
        };
        // Headings stick to the top of the window only outside a box that scrolls.
        constexpr int kLongTable = 30;
        std::string html =
            fmt::format(R"(<div class="scroll{}"><table class="data"><thead><tr>{}</tr></thead><tbody>)",
                        countOf(table.rows) > kLongTable ? " long" : "", rowOf(0, "th"));
        for (int r = 0; r < countOf(table.rows); ++r) {
            const ResultRow& row = table.rows[r];
            html += fmt::format("\n<tr{}>{}</tr>",
                                row.fails       ? R"( class="fails bold")"
                                : row.standsOut ? R"( class="bold")"
                                                : "",
                                rowOf(r + 1, "td"));
        }
        return html + "</tbody></table></div>" +
               (table.note.empty() ? "" : (*this)(Paragraph{table.note, true}));
    }

    std::string operator()(const UnprintedTable& table) const {
        return (*this)(Paragraph{whereToFind(table), true});
    }

    std::string operator()(const WorkedCheck& check) const {
        return (*this)(Paragraph{check.title + ". " + check.code + "."}) +
               workedCheckHtml(check).toStdString();
    }

    std::string operator()(const FigureRow& row) const {
        const int places = std::max(row.places, countOf(row.figures));
        std::string html = fmt::format(
            R"html(<div class="figures" style="grid-template-columns: repeat({}, 1fr)">)html", places);
        for (const Figure& figure : row.figures) {
            html += fmt::format("<figure>{}<figcaption>{}</figcaption></figure>",
                                inlineSvg(figure, {kReportWidth / places, row.height}),
                                escapedHtml(figure.caption));
        }
        return html + "</div>";
    }

    std::string operator()(const Contents& /*contents*/) const {
        std::string html = "<nav><h3>Contents</h3><ol>";
        for (int c = 1; c < countOf(document.chapters); ++c) {
            html += fmt::format(R"(<li><a href="#chapter{}">{}</a></li>)", c,
                                escapedHtml(document.chapters[c].title));
        }
        return html + "</ol></nav>";
    }

    std::string operator()(const Signatures& signatures) const {
        return signatures.lastChance
                   ? std::string()
                   : fmt::format(R"(<div class="signatures"><p>Designed by {}</p><p>Checked by {}</p></div>)",
                                 escapedHtml(document.titleBlock.designer),
                                 escapedHtml(document.titleBlock.checker));
    }
};

} // namespace

std::string reportHtml(const ReportDocument& document, const QPageSize& pageSize) {
    const QSizeF paper = pageSize.size(QPageSize::Millimeter);
    std::string html = fmt::format(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, "
        "initial-scale=1\">\n<title>{}</title>\n<style>\n"
        ":root {{ --ink: {}; --muted: {}; --accent: {}; --band: {}; --failure: {}; }}\n"
        "@page {{ size: {}mm {}mm; margin: 16mm; @bottom-right {{ content: \"Page \" counter(page) \" of \" "
        "counter(pages); }} @top-left {{ content: {}; font-size: 7pt; }} }}"
        "{}</style></head><body>\n",
        escapedHtml(document.title), cssColour(kReportInk), cssColour(kReportMuted), cssColour(kReportAccent),
        cssColour(kReportBand), cssColour(kReportFailure), paper.width(), paper.height(),
        cssString(runningLine(document)), kStyleRules);
    for (int c = 0; c < countOf(document.chapters); ++c) {
        html += fmt::format(R"(<section id="chapter{}">)", c);
        if (c == 0) {
            html += titleBlockHtml(document);
        } else {
            html +=
                fmt::format("<p class=\"running note\">{}</p><h2>{} {}</h2>\n",
                            escapedHtml(runningLine(document)), c, escapedHtml(document.chapters[c].title));
        }
        for (const ReportBlock& block : document.chapters[c].blocks) {
            html += std::visit(BlockHtml{document}, block) + '\n';
        }
        html += "</section>\n";
    }
    return html + "</body></html>\n";
}

} // namespace trussfront
