#pragma once

#include <QWidget>
#include <vector>

class QGridLayout;
class QPushButton;
class QVBoxLayout;

namespace trussfront {

class ExampleCard;
class ProjectFiles;

/// What a window shows until a project is open: ways to begin, recent files and the examples.
class StartScreen : public QWidget {
    Q_OBJECT

public:
    explicit StartScreen(ProjectFiles& files);

    void setTemplateAction(QAction* action);
    /// Lists the recent files anew. With the name of an open project, offers the way back to it.
    void refresh(const QString& openProject);

Q_SIGNALS:
    void backRequested();
    void tutorialRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* buildSidebar();
    QWidget* buildGallery();
    void arrangeCards();

    ProjectFiles& files_;
    QPushButton* back_ = nullptr;
    QPushButton* fromTemplate_ = nullptr;
    QVBoxLayout* recent_ = nullptr;
    QGridLayout* grid_ = nullptr;
    std::vector<ExampleCard*> benchmarks_;
    int columns_ = 0;
};

} // namespace trussfront
