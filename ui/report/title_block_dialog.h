#pragma once

#include <QDialog>
#include <vector>

#include "core/model/title_block.h"

class QLabel;
class QLineEdit;
class QPushButton;

namespace trussfront {

/// Edits who a report and a drawing are for, and who answers for them.
class TitleBlockDialog : public QDialog {
    Q_OBJECT

public:
    TitleBlockDialog(TitleBlock block, QWidget* parent);

    /// As the controls now stand.
    TitleBlock titleBlock() const;

private:
    QLayout* makeLogoRow();
    void chooseLogo();
    void setLogo(std::string logo);

    TitleBlock block_;
    std::vector<QLineEdit*> fields_;
    QLabel* logo_ = nullptr;
    QPushButton* removeLogo_ = nullptr;
};

} // namespace trussfront
