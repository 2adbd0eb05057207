#pragma once

#include <QImage>
#include <QRectF>
#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "core/analysis/checks/worked_check.h"
#include "core/io/results/result_table.h"

class QPainter;

// What a report says, apart from how it is laid out: PDF, HTML, the workbook and CSV are all made from it.
// Its text is plain, never markup.

namespace trussfront {

struct Subheading {
    std::string text;
    std::string sheet; ///< In a workbook, the sheet on which the worked check that follows is gathered.
};

struct Paragraph {
    std::string text;
    bool isNote = false; ///< Smaller and paler.
};

struct BulletList {
    std::vector<std::string> items;
};

enum class Outcome { Passes, Caution, Fails };

/// A coloured box that cannot be missed.
struct Banner {
    std::string text;
    Outcome outcome = Outcome::Passes;
};

/// Names, each with its value.
struct FactList {
    std::vector<std::pair<std::string, std::string>> facts;
};

struct Figure {
    std::string caption;
    /// Owns its data. Its sizes suit 96 units to the inch.
    std::function<void(QPainter&, const QRectF&)> paint;
};

/// The width of the text on an A4 page, for which the heights of figures are given.
inline constexpr double kReportWidth = 680;

/// Figures of equal width, side by side.
struct FigureRow {
    std::vector<Figure> figures;
    double height = 0;
    int places = 1;           ///< The row is divided into this many, or as many as there are figures.
    double leastShare = 0.75; ///< Of its height, to which it may shrink rather than start a new page.
};

/// A table that would bury the rest on paper. Spreadsheets have it, and the other formats say so.
struct UnprintedTable {
    ResultTable table;
};

std::string whereToFind(const UnprintedTable& unprinted);

/// The list of chapters.
struct Contents {};

/// Lines to sign on. They are set once, at the first of these that has room.
struct Signatures {
    bool lastChance = false;
};

using ReportBlock = std::variant<Subheading, Paragraph, BulletList, Banner, FactList, ResultTable,
                                 UnprintedTable, WorkedCheck, FigureRow, Contents, Signatures>;

struct Chapter {
    std::string title;
    std::vector<ReportBlock> blocks;
    std::string tag;     ///< Set for a design's chapter: see ChosenDesign.
    std::string warning; ///< On each page of a design that is no plain pass, or is out of date: "IN DOUBT".
    bool fails = false;
    bool followsOn = false; ///< It need not start a page.
};

struct ReportDocument {
    std::string title;
    TitleBlock titleBlock;
    QImage logo; ///< Null where the title block has none that can be read.
    std::string date;
    std::string program;           ///< "Trussfront 0.1.0"
    std::vector<Chapter> chapters; ///< The first is the summary.
};

/// The cells of the title block, below the company and the title. Those that are empty can be filled in by
/// hand.
FactList titleFacts(const ReportDocument& document);

// The title block in short, for every page: whose job it is; who made the report, when and with what; and
// both with the title.
std::string jobLine(const TitleBlock& block);
std::string originLine(const ReportDocument& document);
std::string runningLine(const ReportDocument& document);

} // namespace trussfront
