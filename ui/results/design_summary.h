#pragma once

#include <QPointer>
#include <QWidget>
#include <memory>

#include "ui/document/analyzed_design.h"

class QLabel;
class QToolButton;

namespace trussfront {

class Document;
class Job;

/// The design on show in four lines: what it achieves, whether it passes and what governs it, how it stands
/// beside the user's own, and what more material would buy. Every figure is from its fresh analysis.
class DesignSummary : public QWidget {
    Q_OBJECT

public:
    explicit DesignSummary(Document& document);

Q_SIGNALS:
    void stabilityLimitWanted();
    void doubtsWanted();

private:
    QWidget* buildRemedies();
    void refresh();
    QString contextLine() const;
    void showVerdict();
    void showRemedies();
    void showGain();

    Document& document_;
    QLabel* title_;
    QLabel* badge_;
    QLabel* verdict_;
    QLabel* comparison_;
    QLabel* gain_;
    QToolButton* requireStability_ = nullptr;
    QToolButton* allDoubts_ = nullptr;
    QWidget* remedies_ = nullptr;
    QPointer<Job> gainJob_;
    std::shared_ptr<const Analysis> gainSought_;
    std::shared_ptr<const Analysis> gainOf_; ///< The analysis of the design that `gainText_` is about.
    QString gainText_;
};

} // namespace trussfront
