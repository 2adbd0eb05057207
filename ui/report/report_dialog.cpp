#include "ui/report/report_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QTimer>
#include <algorithm>
#include <utility>

#include "core/model/objectives.h"
#include "ui/qt_text.h"
#include "ui/report/content/report_builder.h"
#include "ui/report/layouts/layout_request.h"
#include "ui/report/output/paged_report.h"
#include "ui/report/page_preview.h"
#include "ui/report/report_file.h"
#include "ui/report/title_block_dialog.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

constexpr auto kPageSizeKey = "report/pageSize";

/// Those asked for, the user's own, the lightest of each layout, the pins, and then the whole front, each
/// once.
std::vector<ChosenDesign> designsToOffer(const ReportRequest& request) {
    std::vector<ChosenDesign> offered = request.designs;
    const auto offer = [&](ChosenDesign design) { addOnce(offered, std::move(design)); };
    offer(ownDesign(request));
    std::ranges::for_each(request.pins, offer);
    if (const auto& layouts = request.layouts) {
        std::ranges::for_each(pinsOfLayouts(*layouts), offer);
        for (int layout = 0; layout < countOf(layouts->layouts); ++layout) {
            if (const Front& front = layouts->layouts[layout].run.designs; !front.empty()) {
                offer(designOfLayout(*layouts, layout, front.front().design));
            }
        }
    }
    if (const auto& run = request.run) {
        for (const Pin& pin : run->pins) {
            offer(designOfRun(*run, pin.design.design));
        }
        for (const RatedDesign& rated : run->designs) {
            offer(designOfRun(*run, rated.design));
        }
    }
    return offered;
}

QString listedDesignText(const ChosenDesign& chosen, const ReportRequest& request, bool outOfDate) {
    const Run* run =
        chosen.layout == kNone ? request.run.get() : &request.layouts->layouts[chosen.layout].run;
    QStringList parts{toQt(chosen.name)};
    if (outOfDate) {
        parts.prepend(QObject::tr("Out of date"));
    }
    if (run != nullptr && !chosen.model) {
        const auto rated = std::ranges::find(run->designs, chosen.design, &RatedDesign::design);
        for (int i = 0; rated != run->designs.end() && i < countOf(rated->objectives); ++i) {
            parts << toQt(formatQuantity(rated->objectives[i], objectiveQuantity(run->model->objectives[i]),
                                         run->model->units));
        }
    }
    return parts.join(" · ");
}

bool canHave(const ReportRequest& request, ReportSection section) {
    switch (section) {
    case ReportSection::FrontChart:
        return request.run != nullptr;
    case ReportSection::SideBySide:
        return request.run || request.layouts || !request.pins.empty();
    case ReportSection::Methods:
        return request.comparison != nullptr;
    case ReportSection::Layouts:
        return request.layouts != nullptr;
    default:
        return true;
    }
}

QLabel* groupHeading(const QString& text) {
    QLabel* label = plainLabel(text);
    setHeadingFont(*label);
    return label;
}

} // namespace

ReportDialog::ReportDialog(ReportRequest request, QWidget* parent)
    : QDialog(parent),
      base_(std::move(request)),
      offered_(designsToOffer(base_)),
      preview_(new PagePreview),
      previewDelay_(new QTimer(this)) {
    setWindowTitle(tr("Report"));
    auto* choices = new QWidget;
    choices->setFixedWidth(fontMetrics().averageCharWidth() * 50);
    auto* column = new QVBoxLayout(choices);
    column->setContentsMargins({});
    column->addLayout(makeDetails());
    column->addWidget(groupHeading(tr("Designs")));
    column->addWidget(makeDesignList(), 1);
    column->addWidget(groupHeading(tr("Sections")));
    column->addWidget(makeSectionChoice());
    auto* sides = new QHBoxLayout;
    sides->addWidget(choices);
    sides->addWidget(preview_, 1);
    auto* whole = new QVBoxLayout(this);
    whole->addLayout(sides, 1);
    whole->addLayout(makeButtons());
    resize(QSize(1160, 900).boundedTo(screen()->availableSize() - QSize(60, 80)));

    previewDelay_->setSingleShot(true);
    previewDelay_->setInterval(200);
    connect(previewDelay_, &QTimer::timeout, this, &ReportDialog::startPreview);
    connect(this, &ReportDialog::previewReturned, this, &ReportDialog::showPreview, Qt::QueuedConnection);
    preview_->showText(tr("Laying out the pages…"));
    startPreview();
}

ReportDialog::~ReportDialog() = default;

QLayout* ReportDialog::makeDetails() {
    const QSettings settings;
    title_ = new QLineEdit(toQt(base_.title));
    title_->setObjectName("reportTitle");
    titleBlockLine_ = plainLabel();
    titleBlockLine_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setTone(*titleBlockLine_, Tone::Muted);
    showTitleBlock();
    auto* edit = new QPushButton(tr("&Edit…"));
    edit->setObjectName("editTitleBlock");
    edit->setAccessibleName(tr("Edit the title block"));
    edit->setAutoDefault(false);
    connect(edit, &QPushButton::clicked, this, &ReportDialog::editTitleBlock);
    auto* titleBlockRow = new QHBoxLayout;
    titleBlockRow->addWidget(titleBlockLine_, 1);
    titleBlockRow->addWidget(edit);
    pageSize_ = new QComboBox;
    pageSize_->setObjectName("reportPageSize");
    for (const QPageSize::PageSizeId size : kReportPageSizes) {
        pageSize_->addItem(QPageSize::key(size), size);
    }
    pageSize_->setCurrentIndex(
        std::max(0, pageSize_->findData(settings.value(kPageSizeKey, base_.pageSize).toInt())));
    connect(title_, &QLineEdit::textChanged, this, &ReportDialog::schedulePreview);
    connect(pageSize_, &QComboBox::currentIndexChanged, this, [this] {
        QSettings().setValue(kPageSizeKey, pageSize_->currentData());
        schedulePreview();
    });
    auto* form = new QFormLayout;
    form->addRow(tr("&Project"), title_);
    form->addRow(tr("Title block"), titleBlockRow);
    form->addRow(tr("Page si&ze"), pageSize_);
    return form;
}

QWidget* ReportDialog::makeDesignList() {
    designs_ = new QListWidget;
    designs_->setObjectName("reportDesigns");
    designs_->setAccessibleName(tr("Designs to report"));
    designs_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const bool runIsOutOfDate = base_.modelHasChanged();
    for (int i = 0; i < countOf(offered_); ++i) {
        const ChosenDesign& design = offered_[i];
        const bool outOfDate = design.model ? !sameProblem(*design.model, *base_.openModel)
                                            : design.layout == kNone && runIsOutOfDate;
        auto* item = new QListWidgetItem(listedDesignText(design, base_, outOfDate), designs_);
        item->setToolTip(plainToolTip(item->text()));
        item->setCheckState(i < countOf(base_.designs) ? Qt::Checked : Qt::Unchecked);
    }
    connect(designs_, &QListWidget::itemChanged, this, &ReportDialog::schedulePreview);
    return designs_;
}

QWidget* ReportDialog::makeSectionChoice() {
    auto* choice = new QWidget;
    auto* grid = new QGridLayout(choice);
    grid->setContentsMargins({});
    constexpr int kRows = (countOf(kReportSections) + 1) / 2;
    for (int i = 0; i < countOf(kReportSections); ++i) {
        const auto section = static_cast<ReportSection>(i);

        auto* box = new QCheckBox(tr(kReportSections[i].title));
        box->setEnabled(canHave(base_, section));
        box->setChecked(box->isEnabled() && base_.has(section));
        connect(box, &QCheckBox::toggled, this, &ReportDialog::schedulePreview);
        grid->addWidget(box, i % kRows, i / kRows);
        sections_.push_back(box);
    }
    return choice;
}

QLayout* ReportDialog::makeButtons() {
    status_ = plainLabel();
    setTone(*status_, Tone::Muted);
    format_ = new QComboBox;
    format_->setObjectName("reportFormat");
    format_->setAccessibleName(tr("Format"));
    format_->addItem(tr("PDF"), "pdf");
    format_->addItem(tr("Web page (HTML)"), "html");
    format_->addItem(tr("Workbook (XLSX)"), "xlsx");
    format_->addItem(tr("Tables (CSV)"), "csv");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    saveButton_ = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    saveButton_->setObjectName("saveReport");
    saveButton_->setDefault(true);
    setPrimary(*saveButton_);
    connect(buttons, &QDialogButtonBox::accepted, this, &ReportDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* row = new QHBoxLayout;
    row->addWidget(status_, 1);
    row->addWidget(format_);
    row->addWidget(buttons);
    return row;
}

ReportRequest ReportDialog::request() const {
    ReportRequest request = base_;
    request.title = title_->text().trimmed().toStdString();
    request.pageSize = static_cast<QPageSize::PageSizeId>(pageSize_->currentData().toInt());
    request.designs.clear();
    for (int i = 0; i < countOf(offered_); ++i) {
        if (designs_->item(i)->checkState() == Qt::Checked) {
            request.designs.push_back(offered_[i]);
        }
    }
    for (int i = 0; i < countOf(sections_); ++i) {
        request.leftOut[i] = !sections_[i]->isChecked();
    }
    return request;
}

void ReportDialog::editTitleBlock() {
    auto* dialog = new TitleBlockDialog(base_.titleBlock, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        base_.titleBlock = dialog->titleBlock();
        showTitleBlock();
        schedulePreview();
        Q_EMIT titleBlockEdited(base_.titleBlock);
    });
    dialog->open();
}

void ReportDialog::showTitleBlock() {
    constexpr int kRoomInCharacters = 24;
    const std::string line = jobLine(base_.titleBlock);
    titleBlockLine_->setText(
        line.empty() ? tr("No job number yet")
                     : fontMetrics().elidedText(toQt(line).simplified(), Qt::ElideRight,
                                                kRoomInCharacters * fontMetrics().averageCharWidth()));
}

void ReportDialog::schedulePreview() {
    previewThread_.request_stop();
    saveButton_->setEnabled(!request().designs.empty());
    status_->setText(tr("Updating…"));
    previewDelay_->start();
}

void ReportDialog::startPreview() {
    // Starting another would make the window wait for the end of the one that is being stopped.
    if (previewThread_.joinable()) {
        return previewDelay_->start();
    }
    if (request().designs.empty()) {
        status_->clear();
        return preview_->showText(tr("Tick at least one design."));
    }
    previewThread_ = std::jthread([this, wanted = request()](const std::stop_token& stop) {
        try {
            previewPages_ = std::make_shared<const PagedReport>(buildReport(wanted, stop),
                                                                QPageSize(wanted.pageSize), stop);
        } catch (const std::exception& error) {
            previewFailure_ = QString::fromUtf8(error.what());
        }
        Q_EMIT previewReturned(QPrivateSignal());
    });
}

void ReportDialog::showPreview() {
    const bool wasStopped = previewThread_.get_stop_token().stop_requested();
    previewThread_.join();
    const std::shared_ptr<const PagedReport> pages = std::exchange(previewPages_, nullptr);
    if (wasStopped) {
        return;
    }
    if (pages) {
        preview_->showReport(pages);
        status_->setText(tr("%1 pages").arg(pages->pageCount()));
    } else {
        preview_->showText(previewFailure_);
        status_->clear();
    }
}

void ReportDialog::save() {
    QStringList filters;
    for (int i = 0; i < format_->count(); ++i) {
        const QString filter =
            QString("%1 (*.%2)")
                .arg(format_->itemText(i).section(" (", 0, 0), format_->itemData(i).toString());
        filters.insert(i == format_->currentIndex() ? 0 : filters.size(), filter);
    }
    const QString name = fileNameFor(title_->text()) + "." + format_->currentData().toString();
    const QString path = askSavePath(this, tr("Save the report"), name, filters.join(";;"));
    if (path.isEmpty()) {
        return;
    }
    runJob(
        this, tr("Writing the report"),
        [wanted = request(), path](const JobControl& control) {
            writeReport(buildReport(wanted, control.stop), QPageSize(wanted.pageSize), toPath(path),
                        control.stop, control.report);
        },
        [this, path] {
            Q_EMIT saved(path);
            accept();
        });
}

} // namespace trussfront
