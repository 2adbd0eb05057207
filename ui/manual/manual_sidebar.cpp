#include "ui/manual/manual_sidebar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTreeWidget>
#include <algorithm>

#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

enum ManualRole { PageRole = Qt::UserRole, PositionRole, ExcerptRole };

ManualPlace placeAt(const QModelIndex& index) {
    return {index.data(PageRole).toString(), index.data(PositionRole).toInt()};
}

/// From a few words before the word.
QString excerptOf(const QString& text, const QString& word) {
    constexpr int kLead = 24;
    const qsizetype found = text.indexOf(word, 0, Qt::CaseInsensitive);
    const qsizetype start = found <= kLead ? 0 : text.lastIndexOf(' ', found - kLead / 2) + 1;
    return start == 0 ? text : "…" + text.mid(start);
}

/// Where a hit is, in bold, over two lines of its text.
class HitDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const int lines = index.data(ExcerptRole).toString().isEmpty() ? 1 : 3;
        return {0, lines * option.fontMetrics.lineSpacing() + 2 * kPadding};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const QPalette& palette = option.palette;
        const QRect inside = option.rect.marginsRemoved({kPadding, kPadding, kPadding, kPadding});
        QFont bold = option.font;
        bold.setBold(true);
        painter->save();
        painter->fillRect(option.rect, selected ? palette.highlight() : palette.base());
        painter->setPen(palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
        painter->setFont(bold);
        QString where = index.data().toString();
        if (QFontMetrics(bold).horizontalAdvance(where) > inside.width()) {
            where = where.section(" › ", -1); // The section says more than the page, which the tooltip has.
        }
        painter->drawText(inside, Qt::AlignTop,
                          QFontMetrics(bold).elidedText(where, Qt::ElideRight, inside.width()));
        if (!selected) {
            painter->setPen(toneColour(Tone::Muted, palette));
        }
        painter->setFont(option.font);
        painter->drawText(inside.adjusted(0, option.fontMetrics.lineSpacing(), 0, 0), Qt::TextWordWrap,
                          index.data(ExcerptRole).toString());
        painter->restore();
    }

private:
    static constexpr int kPadding = 6;
};

} // namespace

ManualSidebar::ManualSidebar()
    : query_(new QLineEdit), count_(plainLabel()), contents_(new QTreeWidget), hits_(new QListWidget) {
    query_->setObjectName("manualSearch");
    query_->setAccessibleName(tr("Search the manual"));
    query_->setPlaceholderText(query_->accessibleName());
    query_->setClearButtonEnabled(true);
    query_->addAction(icon("search"), QLineEdit::LeadingPosition);
    count_->setObjectName("manualHitCount");
    setTone(*count_, Tone::Muted);
    contents_->setObjectName("manualContents");
    contents_->setAccessibleName(tr("Contents"));
    contents_->setHeaderHidden(true);
    contents_->setExpandsOnDoubleClick(false);
    contents_->setStyleSheet("QTreeView::item { padding: 2px 0; }");
    hits_->setObjectName("manualHits");
    hits_->setAccessibleName(tr("Places found"));
    hits_->setItemDelegate(new HitDelegate(hits_));
    fillContents();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 8, 8);
    for (QWidget* part : std::initializer_list<QWidget*>{query_, count_, contents_, hits_}) {
        column->addWidget(part);
    }
    for (QAbstractItemView* list : std::initializer_list<QAbstractItemView*>{contents_, hits_}) {
        const auto choose = [this](const QModelIndex& index) { Q_EMIT chosen(placeAt(index)); };
        connect(list, &QAbstractItemView::clicked, this, choose);
        connect(list, &QAbstractItemView::activated, this, choose);
    }
    connect(query_, &QLineEdit::textChanged, this, &ManualSidebar::search);
    connect(query_, &QLineEdit::returnPressed, this, [this] {
        if (hits_->count() > 0) {
            hits_->setCurrentRow((hits_->currentRow() + 1) % hits_->count());
            Q_EMIT chosen(placeAt(hits_->currentIndex()));
        }
    });
    search();
}

void ManualSidebar::focusSearch() {
    query_->selectAll();
    query_->setFocus();
}

void ManualSidebar::fillContents() {
    QTreeWidgetItem* page = nullptr;
    for (const Passage& passage : manualPassages()) {
        if (passage.headingLevel != 1 && passage.headingLevel != 2) {
            continue;
        }
        auto* item = new QTreeWidgetItem({passage.text});
        item->setData(0, PageRole, passage.place.page);
        item->setData(0, PositionRole, passage.place.position);
        if (passage.headingLevel == 2 && page != nullptr) {
            page->addChild(item);
        } else {
            contents_->addTopLevelItem(item);
            page = item;
        }
    }
}

void ManualSidebar::follow(const ManualPlace& place) {
    for (QTreeWidgetItemIterator next(contents_); *next != nullptr; ++next) {
        QTreeWidgetItem* item = *next;
        const bool isOnPage = item->data(0, PageRole).toString() == place.page;
        item->setExpanded(isOnPage);
        if (isOnPage && item->data(0, PositionRole).toInt() <= place.position) {
            contents_->setCurrentItem(item);
        }
    }
}

void ManualSidebar::search() {
    constexpr int kShortestQuery = 2; // One letter is in every passage.
    const QString query = query_->text().trimmed();
    const QStringList words = query.size() < kShortestQuery ? QStringList() : wordsOf(query);
    hits_->clear();
    for (const Passage& hit : searchManual(words)) {
        const QString where =
            hit.section.isEmpty() ? hit.pageTitle : QString("%1 › %2").arg(hit.pageTitle, hit.section);
        auto* item = new QListWidgetItem(where);
        item->setToolTip(where);
        item->setData(PageRole, hit.place.page);
        item->setData(PositionRole, hit.place.position);
        item->setData(ExcerptRole, hit.headingLevel > 0 ? QString() : excerptOf(hit.text, words.front()));
        hits_->addItem(item);
    }
    count_->setText(hits_->count() == 0 ? tr("No passage has all these words")
                                        : tr("Places found: %1").arg(hits_->count()));
    count_->setVisible(!words.isEmpty());
    hits_->setVisible(!words.isEmpty());
    contents_->setVisible(words.isEmpty());
    Q_EMIT searched(words);
}

} // namespace trussfront
