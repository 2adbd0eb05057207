#pragma once

#include <QObject>
#include <map>
#include <memory>

#include "core/design/pins.h"
#include "ui/document/run_verdicts.h"

namespace trussfront {

class Document;

/// Keeps each of a document's pins assessed on the model that it was made on.
class PinVerdicts : public QObject {
    Q_OBJECT

public:
    PinVerdicts(const Document& document, QObject* parent);

    /// Empty until it is known.
    std::optional<Verdict> find(const ProjectPin& pin) const;

Q_SIGNALS:
    void changed();

private:
    void followPins();

    const Document& document_;
    std::map<std::shared_ptr<const Project>, RunVerdicts> byModel_;
};

} // namespace trussfront
