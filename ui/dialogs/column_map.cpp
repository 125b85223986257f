#include "ui/dialogs/column_map.h"

#include "core/intake/cells/units.h"
#include "core/intake/tables/unread_columns.h"
#include "core/records/asset_names.h"
#include "core/records/display.h"

#include <QApplication>
#include <QComboBox>
#include <QCompleter>
#include <QHeaderView>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

namespace remanence {
namespace {

enum Column { Name, Example, Meaning, Unit, Scale, Whose, ColumnCount };

/// With more rows than this, a list opens only when its cell is clicked.
constexpr int mostOpenRows = 40;

/// The key of a line in a list that is no choice.
const QString headingKey = "\n";

/// The likely fields first, and then the others by their groups.
Choices fieldChoices(const Fields& fields, const QString& header, const QString& example) {
    const auto likely = intake::likelyFields(header, example, fields);
    std::vector<std::pair<QString, Choices>> groups{{Text::tr("Likely"), {}}};
    const auto add = [&groups](const QString& heading, const Field& field) {
        auto group = std::ranges::find(groups, heading, &std::pair<QString, Choices>::first);
        group = group == groups.end() ? groups.insert(group, {heading, {}}) : group;
        group->second.push_back({field.key, field.label});
    };
    std::ranges::for_each(likely, [&](const Field* field) { add(groups.front().first, *field); });
    for (const Field& field : fields) {
        if (std::ranges::count(likely, &field) == 0) {
            add(field.group.isEmpty() ? Text::tr("General") : field.group, field);
        }
    }
    Choices choices{{{}, Text::tr("not read")}};
    for (const auto& [heading, members] : groups) {
        if (!members.empty()) {
            choices.push_back({headingKey, heading});
            choices.insert(choices.end(), members.begin(), members.end());
        }
    }
    return choices;
}

class ChoiceDelegate final : public QStyledItemDelegate {
public:
    ChoiceDelegate(QObject* parent, std::function<Choices(const QModelIndex&)> choicesAt)
        : QStyledItemDelegate(parent), m_choicesAt(std::move(choicesAt)) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        if (index.column() == Scale) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        auto* box = new QComboBox(parent);
        // Typing finds a field by any part of its name.
        if (index.column() == Meaning) {
            box->setEditable(true);
            box->setInsertPolicy(QComboBox::NoInsert);
            box->completer()->setFilterMode(Qt::MatchContains);
            box->completer()->setCompletionMode(QCompleter::PopupCompletion);
        }
        box->setObjectName(fill("map_%1_%2", index.row(), index.column()));
        for (const Choice& choice : m_choicesAt(index)) {
            box->addItem(choice.label, choice.key);
            if (choice.key == headingKey) {
                qobject_cast<QStandardItemModel*>(box->model())->item(box->count() - 1)->setEnabled(false);
            }
        }
        connect(box, &QComboBox::activated, box,
                [box, cell = QPersistentModelIndex(index), view = qobject_cast<QAbstractItemView*>(this->parent())] {
                    view->model()->setData(cell, box->currentData());
                });
        return box;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (auto* box = qobject_cast<QComboBox*>(editor)) {
            box->setCurrentIndex(std::max(0, box->findData(index.data(Qt::EditRole))));
        } else {
            QStyledItemDelegate::setEditorData(editor, index);
        }
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        if (index.column() == Scale) {
            QStyledItemDelegate::setModelData(editor, model, index);
        }
    }

private:
    std::function<Choices(const QModelIndex&)> m_choicesAt;
};

} // namespace

class ColumnMap::Model final : public QAbstractTableModel {
public:
    explicit Model(ColumnMap* view) : QAbstractTableModel(view), m_view(view) {}

    void reset(const Kind& kind, const intake::Reading& reading, const Choices& owners) {
        beginResetModel();
        m_fields = intake::bindableFields(kind);
        if (!kind.extras.isEmpty()) {
            m_fields.push_back(Field::text(kind.extras, kind.extras == key::attributes
                                                            ? Text::tr("Extra information")
                                                            : Text::tr("A factor in lifetimes (covariate)")));
        }
        m_bindings = reading.bindings;
        m_examples = reading.examples;
        m_owners = owners;
        m_owners.insert(m_owners.begin(), {{}, Text::tr("same as the file")});
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : asCount(m_bindings.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        const QStringList headings{Text::tr("In the file"), Text::tr("Example"),     Text::tr("Read as"),
                                   Text::tr("Unit"),        Text::tr("Multiply by"), Text::tr("Belongs to")};
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? headings.value(section) : QVariant();
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        const bool editable =
            index.column() == Meaning || (index.column() == Scale ? isQuantity(index) : choicesAt(index).size() > 1);
        return Qt::ItemIsEnabled | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role != Qt::DisplayRole && role != Qt::EditRole) {
            return {};
        }
        const intake::Binding& binding = bindingAt(index);
        const QString key = QStringList{binding.column,
                                        m_examples.value(index.row()),
                                        binding.field,
                                        binding.unit,
                                        isQuantity(index) ? exactNumber(binding.scale) : QString(),
                                        ownerKey(binding.owner)}
                                .at(index.column());
        if (const Field* field = findField(m_fields, key);
            field != nullptr && index.column() == Meaning && role == Qt::DisplayRole) {
            return field->label;
        }
        const Choices choices = role == Qt::DisplayRole ? choicesAt(index) : Choices();
        const auto choice = std::ranges::find(choices, key, &Choice::key);
        return choice == choices.end() ? shortened(key, 200) : choice->label;
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        intake::Binding binding = bindingAt(index);
        const QString key = value.toString();
        switch (index.column()) {
        case Meaning: binding = {binding.column, key, {}, 1, channelNamed(key) ? binding.owner : Owner()}; break;
        case Unit: binding.unit = key; break;
        case Scale:
            binding.scale = intake::readNumber(key.toStdString(), key.contains(',') ? intake::DecimalMark::Comma
                                                                                    : intake::DecimalMark::Point)
                                .value_or(0);
            break;
        default: binding.owner = ownerOfKey(key);
        }
        if (key == headingKey || binding.scale == 0 || binding == bindingAt(index)) {
            return false;
        }
        binding.optional = false;
        m_bindings[static_cast<std::size_t>(index.row())] = binding;
        emit m_view->bindingChanged(binding);
        return true;
    }

    [[nodiscard]] Choices choicesAt(const QModelIndex& index) const {
        Choices choices;
        if (index.column() == Meaning) {
            choices = fieldChoices(m_fields, bindingAt(index).column, m_examples.value(index.row()));
            // An inspector's own item, or a quantity of the planner's.
            if (const QString key = bindingAt(index).field; !key.isEmpty() && findField(m_fields, key) == nullptr) {
                choices.push_back({key, key});
            }
        } else if (index.column() == Unit && isQuantity(index)) {
            choices.push_back({{}, Text::tr("as the header says")});
            for (const QString& unit : intake::unitsFor(fieldOf(m_fields, bindingAt(index).field))) {
                choices.push_back({unit, unit});
            }
        } else if (index.column() == Whose && channelNamed(bindingAt(index).field) &&
                   findField(m_fields, "tag") != nullptr) {
            choices = m_owners;
        }
        return choices;
    }

private:
    [[nodiscard]] const intake::Binding& bindingAt(const QModelIndex& index) const {
        return m_bindings[static_cast<std::size_t>(index.row())];
    }

    [[nodiscard]] bool isQuantity(const QModelIndex& index) const {
        const Field* field = findField(m_fields, bindingAt(index).field);
        return field != nullptr && field->isNumeric() && field->key != "value";
    }

    ColumnMap* m_view;

    Fields m_fields;
    std::vector<intake::Binding> m_bindings;
    QStringList m_examples;
    Choices m_owners;
};

ColumnMap::ColumnMap() : m_model(new Model(this)) {
    setObjectName("columnMap");
    setAccessibleName(Text::tr("Columns"));
    setModel(m_model);
    setItemDelegate(new ChoiceDelegate(this, [this](const QModelIndex& index) { return m_model->choicesAt(index); }));
    setEditTriggers(AllEditTriggers);
    setShowGrid(false);
    verticalHeader()->hide();
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setSectionResizeMode(Meaning, QHeaderView::Interactive);
    setColumnWidth(Meaning, 300);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
}

void ColumnMap::showReading(const Kind& kind, const intake::Reading& reading, const Choices& owners) {
    // Each choice brings a new reading, which must not cost the keyboard its place.
    const bool hadFocus = hasFocus() || isAncestorOf(QApplication::focusWidget());
    const int currentRow = currentIndex().row();
    const int currentColumn = currentIndex().column();
    m_model->reset(kind, reading, owners);
    setColumnHidden(Whose, &kind != &seriesKind());
    const int rows = m_model->rowCount({});
    for (int row = 0; row < rows && rows <= mostOpenRows; ++row) {
        for (const int column : {Meaning, Unit, Whose}) {
            if (const QModelIndex index = m_model->index(row, column); index.flags().testFlag(Qt::ItemIsEditable)) {
                openPersistentEditor(index);
            }
        }
    }
    if (hadFocus) {
        setFocus();
        setCurrentIndex(m_model->index(currentRow, currentColumn));
    }
}

Choices ownerChoices(const Records& assets, const Records& sites) {
    Choices choices;
    QSet<QString> keys;
    const auto add = [&](const Owner& owner, const QString& label) {
        if (!owner.name.isEmpty() && !keys.contains(ownerKey(owner))) {
            keys << ownerKey(owner);
            choices.push_back({ownerKey(owner), label});
        }
    };
    for (const Record& asset : assets) {
        add(Owner::asset(asset.text(key::id)), assetTitle(asset));
    }
    for (const auto& [records, name] : {std::pair(&sites, key::name), {&assets, key::site}}) {
        for (const Record& record : *records) {
            add(Owner::site(record.text(name)), fill(Text::tr("Weather at %1"), record.text(name)));
        }
    }
    return choices;
}

QString ownerKey(const Owner& owner) {
    return owner.link == Link::None ? QString() : (owner.link == Link::Site ? 's' : 'a') + owner.name;
}

Owner ownerOfKey(const QString& key) {
    return key.isEmpty() ? Owner() : Owner{key.startsWith('s') ? Link::Site : Link::Asset, key.mid(1)};
}

} // namespace remanence
