#pragma once

#include <QObject>
#include <QPointer>

class QBoxLayout;
class QDialog;
class QMainWindow;
class QMenu;

namespace trussfront {

class ManualView;

/// The ways into the manual: the Help menu, F1, the "?" of each panel and the Help button of each dialog.
class Help : public QObject {
    Q_OBJECT

public:
    /// While it is open, the manual takes the place of `work` in the layout that holds that.
    Help(QMainWindow& window, QWidget& work, QBoxLayout& layout);

    void fillMenu(QMenu& menu);

    void openTutorial();
    bool isManualOpen() const;
    void closeManual();

Q_SIGNALS:
    void manualToggled();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void buildManual();
    void openManual(const QString& topic);

    QMainWindow& window_;
    QWidget& work_;
    QBoxLayout& layout_;
    ManualView* manual_ = nullptr; ///< Made when it is first wanted, since that reads every page.
    QPointer<QWidget> focusBefore_;
};

} // namespace trussfront
