#pragma once

#include <QWidget>

#include "ui/panels/records/column.h"

class QAction;
class QBoxLayout;
class QLabel;
class QListWidget;
class QStackedWidget;
class QToolButton;

namespace trussfront {

class Document;
class PanelSubject;
class RecordTable;

/// One tab: tables side by side, a column of buttons on the right, and lines that say whose values these are
/// and what came of an edit. Height is scarce, so nothing stands above the tables.
class TablePage : public QWidget {
    Q_OBJECT

public:
    /// What the page's values belong to, which its caption says while a design is on show.
    enum class Describes {
        Problem, ///< They are the same in every design.
        Design,
        Model,
        Itself, ///< The page writes its own caption.
    };
    enum class Counted { No, Yes };

    TablePage(PanelSubject& subject, const QString& name, Describes describes);

    /// Makes a table that the page's Add and Delete serve. The caller places it.
    RecordTable* makeTable(const QString& name, RecordSource source);

    /// Puts a widget to the right of those before it. A `width`, in letters, fixes its size.
    void place(QWidget* widget, int width = 0);

    /// Adds one of several parts that share a place, with a list to choose among them.
    void addPart(const QString& title, QWidget* part, Counted counted = Counted::Yes);
    void showPart(int index);
    int shownPart() const;
    /// Shown after the part's title, unless it is 0.
    void setPartCount(int index, int count);
    void setPartOffered(int index, bool offered);
    /// Where the part on show has a count of 0, goes to the first that has more.
    void showFilledPart();

    /// For an action with a menu, the button opens that.
    QToolButton* addButton(QAction* action);
    void addControl(QWidget* control);
    void addAddButton();
    void addDeleteButton();

    /// Shows and hides the rare columns of the tables that have been made.
    void addMoreButton();

    /// The visible table that had the focus last, else the last that is visible. May be null.
    RecordTable* activeTable() const;

    void showRefusal(const QString& reason);
    /// What an edit did. It stays until the next.
    void showRemark(const QString& text);
    /// Says whose values these are. An empty text takes no room.
    void showCaption(const QString& text);

Q_SIGNALS:
    void partChanged(int index);

private:
    QString captionFor(Describes describes) const;

    PanelSubject& subject_;
    QBoxLayout* row_;
    QBoxLayout* buttons_;
    QLabel* refusal_;
    QLabel* remark_;
    QLabel* caption_;
    QListWidget* partList_ = nullptr;
    QStackedWidget* parts_ = nullptr;
    std::vector<RecordTable*> tables_;
    RecordTable* focused_ = nullptr;
};

} // namespace trussfront
