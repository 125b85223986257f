#include "ui/widgets/record_form.h"

#include "core/assessment/asset_type.h"
#include "core/incidents/incidents.h"
#include "core/intake/cells/cells.h"
#include "core/records/display.h"
#include "ui/base/theme.h"
#include "ui/widgets/controls.h"

#include <QCalendarWidget>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QTimer>
#include <QWheelEvent>
#include <QWidgetAction>
#include <ranges>
#include <span>

namespace remanence {
namespace {

/// Scrolling a long form must not change the lists that pass under the pointer.
class WheelProofBox final : public QComboBox {
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

QString defaultText(const Field& field, const Value& value, Standing standing, const Zone& zone) {
    if (!isKnown(value)) {
        return field.whenBlank.isEmpty() && field.isTemporal() ? Text::tr("year-month-day") : field.whenBlank;
    }
    return fill(Text::tr("%1 (%2)"), showValue(field, value, zone),
                field.isNumeric() ? standingLabel(standing) : Text::tr("default"));
}

QString editText(const Field& field, const Value& value, const Zone& zone) {
    if (const auto time = valueAs<Instant>(value)) {
        const QDateTime clock = zone.wallClock(*time);
        return clock.toString(field.type == FieldType::Date ? "yyyy-MM-dd"
                              : clock.time().second() == 0  ? "yyyy-MM-dd HH:mm"
                                                            : "yyyy-MM-dd HH:mm:ss");
    }
    if (const auto share = valueAs<double>(value); share && field.type == FieldType::Share) {
        return exactNumber(intake::tidied(100 * *share)) + " %";
    }
    return machineText(field, value, zone);
}

QString textOf(const QWidget* editor) {
    if (const auto* box = qobject_cast<const QComboBox*>(editor)) {
        const int index = box->findText(box->currentText());
        return index >= 0 ? box->itemData(index).toString() : box->currentText();
    }
    const auto* prose = qobject_cast<const QPlainTextEdit*>(editor);
    return prose != nullptr ? prose->toPlainText() : qobject_cast<const QLineEdit*>(editor)->text();
}

void setTextOf(QWidget* editor, const QString& text) {
    if (auto* box = qobject_cast<QComboBox*>(editor)) {
        box->setCurrentIndex(std::max(0, box->findData(text)));
        if (box->findData(text) < 0) {
            box->setEditText(text);
        }
    } else if (auto* prose = qobject_cast<QPlainTextEdit*>(editor)) {
        prose->setPlainText(text);
    } else {
        qobject_cast<QLineEdit*>(editor)->setText(text);
    }
}

/// The date can still be typed, and a time of day that was typed stays.
void addDatePicker(QLineEdit* edit) {
    QAction* open = edit->addAction(calendarIcon(), QLineEdit::TrailingPosition);
    open->setText(Text::tr("Pick a date"));
    open->setShortcut(QKeySequence("Alt+Down"));
    open->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(open, &QAction::triggered, edit, [edit] {
        auto* popup = new QMenu(edit);
        popup->setAttribute(Qt::WA_DeleteOnClose);
        auto* calendar = new QCalendarWidget;
        calendar->setObjectName("datePicker");
        calendar->setLocale(calendarLocale());
        const QDate typed = QDate::fromString(edit->text().left(10), Qt::ISODate);
        calendar->setSelectedDate(typed.isValid() ? typed : QDate::currentDate());
        for (const auto signal : {&QCalendarWidget::clicked, &QCalendarWidget::activated}) {
            QObject::connect(calendar, signal, edit, [edit, popup, typed](QDate day) {
                edit->setText(day.toString(Qt::ISODate) + (typed.isValid() ? edit->text().mid(10) : QString()));
                popup->close();
            });
        }
        auto* holder = new QWidgetAction(popup);
        holder->setDefaultWidget(calendar);
        popup->addAction(holder);
        popup->popup(edit->mapToGlobal(edit->rect().bottomLeft()));
        calendar->setFocus();
    });
}

Choices choicesFor(const Field& field, const Session& session) {
    Choices choices = field.choices;
    if (field.type == FieldType::Flag) {
        choices = {{"1", Text::tr("Yes")}, {"0", Text::tr("No")}};
    } else if (field.key == "incident") {
        for (const Record& incident : std::views::reverse(session.state().incidents)) {
            choices.push_back({incident.text("id"), incidentTitle(incident, session.state().names, session.zone())});
        }
    } else if (field.link != Link::None) {
        for (const Record& record : field.link == Link::Site ? session.sites() : session.state().assets) {
            choices.push_back(field.link == Link::Site
                                  ? Choice{record.text("name"), record.text("name")}
                                  : Choice{record.text("id"), session.state().names.titleOf(record.text("id"))});
        }
        std::ranges::stable_sort(choices, {}, [](const Choice& choice) { return choice.label.toCaseFolded(); });
    }
    return choices;
}

} // namespace

RecordForm::RecordForm(const Fields& fields, const Session& session, int columns, QWidget* parent)
    : QWidget(parent), m_session(&session), m_zone(session.zone()) {
    auto* abreast = new QHBoxLayout(this);
    abreast->setContentsMargins({});
    std::vector<std::pair<QVBoxLayout*, int>> stacks;
    for (int i = 0; i < columns; ++i) {
        abreast->addLayout(stacks.emplace_back(new QVBoxLayout, 0).first, 1);
    }
    const bool goesByType = findField(fields, key::type) != nullptr;
    QFormLayout* form = nullptr;
    auto stack = stacks.begin();
    Fields ordered = fields;
    std::ranges::stable_partition(ordered, std::not_fn(std::mem_fn(&Field::isAdvanced)));
    for (const Field& field : ordered) {
        if (!field.isEditable()) {
            continue;
        }
        if (form == nullptr || field.group != m_entries.back().field.group ||
            field.isAdvanced != m_entries.back().field.isAdvanced) {
            QFrame* frame = card();
            if (!field.group.isEmpty()) {
                frame->layout()->addWidget(plainLabel(field.group, TextRole::Heading));
            }
            form = new QFormLayout;
            form->setVerticalSpacing(5);
            qobject_cast<QBoxLayout*>(frame->layout())->addLayout(form);
            stack = std::ranges::min_element(stacks, {}, [](const auto& each) { return each.second; });
            stack->first->addWidget(field.isAdvanced ? fold("advanced", Text::tr("Advanced"), frame) : frame);
        }
        ++stack->second;
        m_entries.push_back({field, nullptr, form, {}});
        if (!goesByType || field.set == FieldSet::Common) {
            addRow(m_entries.back());
        }
    }
    for (const auto& each : stacks) {
        each.first->addStretch();
    }
    connect(this, &RecordForm::edited, this, &RecordForm::showFieldsOfType);
}

QWidget* RecordForm::makeEditor(const Field& field, const Session& session) {
    const QString blank = defaultText(field, field.fallback, field.fallbackStanding, m_zone);
    const Choices choices = choicesFor(field, session);
    if (field.isProse) {
        auto* prose = new QPlainTextEdit;
        prose->setTabChangesFocus(true);
        prose->setFixedHeight(5 * fontMetrics().lineSpacing());
        connect(prose, &QPlainTextEdit::textChanged, this, &RecordForm::edited);
        return prose;
    }
    if (choices.empty()) {
        auto* edit = new QLineEdit;
        edit->setPlaceholderText(blank);
        if (field.isTemporal()) {
            addDatePicker(edit);
        }
        edit->setMaxLength(static_cast<int>(intake::longestCellBytes));
        connect(edit, &QLineEdit::textChanged, this, &RecordForm::edited);
        return edit;
    }
    auto* box = new WheelProofBox;
    box->setEditable(field.open || field.link == Link::Site || field.key == "incident");
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(10);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    box->addItem(box->isEditable() ? QString() : blank, QString());
    for (const Choice& choice : choices) {
        box->addItem(choice.label, choice.key);
    }
    connect(box, &QComboBox::currentTextChanged, this, &RecordForm::edited);
    return box;
}

void RecordForm::addRow(Entry& entry) {
    const Field& field = entry.field;
    int row = 0;
    QWidget* previous = nullptr;
    for (const Entry& earlier : std::span(m_entries.data(), &entry)) {
        row += earlier.editor != nullptr && earlier.form == entry.form ? 1 : 0;
        previous = earlier.editor != nullptr ? earlier.editor : previous;
    }
    entry.editor = makeEditor(field, *m_session);
    entry.editor->setObjectName(field.key);
    entry.editor->setAccessibleName(field.label);
    Field labelled = field;
    labelled.unit = field.isMoney ? m_session->state().settings.text("currency") : field.unit;
    QLabel* label = plainLabel(labelled.labelWithUnit() + (field.required ? " *" : ""));
    label->setWordWrap(false);
    entry.form->insertRow(row, label, entry.editor);
    if (previous != nullptr) {
        setTabOrder(previous, entry.editor);
    }
}

void RecordForm::showStored(Entry& entry) {
    const QSignalBlocker silent(entry.editor);
    setTextOf(entry.editor, editText(entry.field, m_record[entry.field.key], m_zone));
    entry.shownText = textOf(entry.editor);
}

void RecordForm::showFieldsOfType() {
    const auto type = std::ranges::find_if(m_entries, [](const Entry& entry) { return entry.field.key == "type"; });
    if (type == m_entries.end()) {
        return;
    }
    const AssetType* chosenType = findAssetType(textOf(type->editor));
    constexpr int mostRowsInTurn = 25;
    int added = 0;
    std::map<QWidget*, bool> cardsInUse;
    for (Entry& entry : m_entries) {
        const bool applies = chosenType != nullptr ? chosenType->has(entry.field) : entry.field.set == FieldSet::Common;
        if (applies && entry.editor == nullptr && added++ < mostRowsInTurn) {
            addRow(entry);
            showStored(entry);
        }
        if (entry.editor != nullptr) {
            entry.form->setRowVisible(entry.editor, applies);
        }
        cardsInUse[entry.form->parentWidget()] |= applies && entry.editor != nullptr;
    }
    if (added > 0) {
        showDefaults(m_defaults);
    }
    if (added > mostRowsInTurn) {
        QTimer::singleShot(1, this, &RecordForm::showFieldsOfType);
    }
    for (const auto& [frame, inUse] : cardsInUse) {
        frame->setVisible(inUse);
    }
}

void RecordForm::setRecord(const Record& record) {
    m_record = record;
    for (Entry& entry : m_entries) {
        if (entry.editor != nullptr) {
            showStored(entry);
        }
    }
    emit edited();
}

Record RecordForm::record() const {
    Record record = m_record;
    for (const Entry& entry : m_entries) {
        // What was not touched keeps its exact value, which the text may have rounded.
        try {
            if (const QString text = entry.editor != nullptr ? textOf(entry.editor) : QString();
                text != entry.shownText) {
                record.set(entry.field.key, intake::readTyped(entry.field, text, m_zone));
            }
        } catch (const Refusal&) {
            entry.editor->setFocus();
            throw;
        }
    }
    return record;
}

bool RecordForm::isModified() const {
    return std::ranges::any_of(m_entries, [](const Entry& entry) {
        return entry.editor != nullptr && textOf(entry.editor) != entry.shownText;
    });
}

void RecordForm::lock(const QString& key) {
    enableUnless(findChild<QWidget*>(key), Text::tr("Other records refer to this, so it cannot be changed."));
}

void RecordForm::showDefaults(const std::vector<UsedInput>& inputs) {
    m_defaults = inputs;
    for (const UsedInput& input : inputs) {
        if (auto* edit = findChild<QLineEdit*>(input.field.key); edit != nullptr && !m_record.has(input.field.key)) {
            // Entered, but not here: it is the design's.
            edit->setPlaceholderText(
                input.standing == Standing::Entered
                    ? fill(Text::tr("%1 (the design's)"), showValue(input.field, input.value, m_zone))
                    : defaultText(input.field, input.value, input.standing, m_zone));
        }
    }
}

} // namespace remanence
