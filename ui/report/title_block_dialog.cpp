#include "ui/report/title_block_dialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <array>

#include "core/index.h"
#include "ui/qt_text.h"
#include "ui/report/logo.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

struct TitleField {
    const char* name;
    const char* label;
    std::string TitleBlock::*text;
};

constexpr std::array<TitleField, 6> kTitleFields{{{"company", "Co&mpany", &TitleBlock::company},
                                                  {"job", "&Job number", &TitleBlock::job},
                                                  {"revision", "&Revision", &TitleBlock::revision},
                                                  {"client", "Cl&ient", &TitleBlock::client},
                                                  {"designer", "&Designed by", &TitleBlock::designer},
                                                  {"checker", "Chec&ked by", &TitleBlock::checker}}};

constexpr QSize kLogoPreview(150, 50);

} // namespace

TitleBlockDialog::TitleBlockDialog(TitleBlock block, QWidget* parent)
    : QDialog(parent), block_(std::move(block)) {
    setWindowTitle(tr("Title block"));
    auto* form = new QFormLayout;
    for (const TitleField& field : kTitleFields) {
        auto* edit = new QLineEdit(toQt(block_.*field.text));
        edit->setObjectName(field.name);
        form->addRow(tr(field.label), edit);
        fields_.push_back(edit);
    }
    form->addRow(tr("Logo"), makeLogoRow());
    QLabel* note = plainLabel(
        tr("It is kept in the project, and stands on reports and, less the logo, on DXF drawings."));
    setTone(*note, Tone::Muted);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* whole = new QVBoxLayout(this);
    whole->addLayout(form);
    whole->addWidget(note);
    whole->addWidget(buttons);
    setLogo(block_.logo);
}

QLayout* TitleBlockDialog::makeLogoRow() {
    logo_ = plainLabel();
    logo_->setObjectName("logo");
    logo_->setMinimumSize(kLogoPreview);
    auto* choose = new QPushButton(tr("Choo&se…"));
    choose->setObjectName("chooseLogo");
    choose->setAutoDefault(false);
    removeLogo_ = new QPushButton(tr("Remo&ve"));
    removeLogo_->setObjectName("removeLogo");
    removeLogo_->setAutoDefault(false);
    connect(choose, &QPushButton::clicked, this, &TitleBlockDialog::chooseLogo);
    connect(removeLogo_, &QPushButton::clicked, this, [this] { setLogo({}); });
    auto* row = new QHBoxLayout;
    row->addWidget(logo_, 1);
    row->addWidget(choose);
    row->addWidget(removeLogo_);
    return row;
}

TitleBlock TitleBlockDialog::titleBlock() const {
    TitleBlock block = block_;
    for (int i = 0; i < countOf(kTitleFields); ++i) {
        block.*kTitleFields[i].text = fields_[i]->text().trimmed().toStdString();
    }
    return block;
}

void TitleBlockDialog::chooseLogo() {
    const QString path =
        askOpenPath(this, tr("Choose a logo"), tr("Pictures (*.png *.jpg *.jpeg *.gif *.bmp)"));
    if (!path.isEmpty()) {
        runJob(
            this, tr("Reading the logo"), [path](const JobControl&) { return logoFromFile(path); },
            [this](std::string logo) { setLogo(std::move(logo)); });
    }
}

void TitleBlockDialog::setLogo(std::string logo) {
    block_.logo = std::move(logo);
    removeLogo_->setEnabled(!block_.logo.empty());
    const QImage image = logoImage(block_.logo);
    if (image.isNull()) {
        logo_->setText(block_.logo.empty() ? tr("None") : tr("Cannot be read"));
        return;
    }
    QPixmap preview = QPixmap::fromImage(
        image.scaled(kLogoPreview * devicePixelRatio(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
    preview.setDevicePixelRatio(devicePixelRatio());
    logo_->setPixmap(preview);
}

} // namespace trussfront
