#include "ui/pages/data_page.h"

#include "core/actions/edits.h"
#include "core/assessment/asset_series.h"
#include "core/output/exports.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "core/studies/coverage.h"
#include "core/studies/set_aside.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/decimation.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/record_list.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_menu.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

namespace remanence {
namespace {

Chart channelChart(const QString& path, const Owner& owner, Channel channel, Instant asOf) {
    const FleetFile fleet(path);
    const Field& field = channelField(channel);
    const Hours longestInterval(fleet.settings().number("longest_interval_h"));
    // The page's notes name what is damaged.
    QStringList damage;
    const Series all = fleet.series(owner, channel, asOf, &damage);
    Series kept = all;
    Chart chart{"channel",
                fill(Text::tr("%1: %2"),
                     owner.link == Link::Asset ? fleet.assetNames().titleOf(owner.name) : owner.name, field.label),
                field};
    if (applyExclusions(kept, channel, exclusionsOf(fleet, owner)) > 0) {
        chart.traces.push_back(Trace::owning(Text::tr("Excluded"), TraceStyle::Second, all, longestInterval));
    }
    chart.traces.push_back(Trace::owning(field.label, TraceStyle::Main, kept, longestInterval));
    return chart;
}

} // namespace

DataPage::DataPage(Session& session)
    : Page(session), m_tabs(new QTabWidget), m_notes(new Banner("dataNotes")), m_job(new BackgroundJob),
      m_surveyJob(new BackgroundJob), m_chartJob(new BackgroundJob), m_chartHolder(new QVBoxLayout) {
    setObjectName("dataPage");
    m_tabs->setObjectName("dataTabs");
    const RowAction excluding{
        "exclude", Text::tr("Exclude a period…"), [this](const Record& row) { exclude(row); }, {}};
    m_coverage = addTab("coverage", Text::tr("Coverage"), {excluding});
    m_flags = addTab("flags", Text::tr("Flags"),
                     {{"excludeFlag", Text::tr("Exclude this…"), excluding.act, [](const Record& row) {
                           return row.text("flag") == "gap" ? Text::tr("A gap holds nothing to exclude.") : QString();
                       }}});
    const auto ruling = [this](Key word) {
        return [this, word](const Record& row) {
            const Record ruled =
                rulingKind().keyOf(row).overlaidWith({{key::until, row[key::until]}, {key::ruling, word}});
            this->session().change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) {
                saveRecord(fleet, rulingKind(), ruled, std::nullopt, Stamp::current());
            });
        };
    };
    m_setAside = addTab("setAside", Text::tr("Set aside"),
                        {{"confirmReading", Text::tr("It is right: count it"), ruling(choice::confirmed), {}},
                         {"excludeReading", Text::tr("It is wrong: exclude it"), ruling(choice::excluded), {}}});
    m_exclusions =
        addTab("exclusions", Text::tr("Excluded"),
               {{"editExclusion",
                 Text::tr("Edit…"),
                 [this](const Record& row) {
                     editRecord(this, this->session(), exclusionKind(), Text::tr("Excluded period"), row, true);
                 },
                 {}},
                {"removeExclusion",
                 Text::tr("Include again"),
                 [this](const Record& row) { removeStored(this->session(), exclusionKind(), row); },
                 {}}});
    const auto idOf = [](const Record& row) { return static_cast<qint64>(row.number("change").value_or(0)); };
    m_journal = addTab(
        "journal", Text::tr("History"),
        {{"undoChange", Text::tr("Take this back"),
          [this, idOf](const Record& row) {
              this->session().change(Text::tr("Taking back…"), [&](FleetFile& fleet, Progress&) {
                  undoChange(fleet, idOf(row), Stamp::current());
              });
          },
          [this, idOf](const Record& row) {
              const auto& journal = this->session().journal();
              const auto entry = std::ranges::find(journal, idOf(row), &JournalEntry::id);
              return entry != journal.end() && entry->canBeUndone()
                         ? QString()
                         : Text::tr("Only an import, an edit or an assessment can be taken back, and only once.");
          }}});
    m_profiles = addTab("profiles", Text::tr("Import profiles"),
                        {{"removeProfile",
                          Text::tr("Remove"),
                          [this](const Record& row) {
                              removeStored(this->session(), profileKind(),
                                           Record(*findRecord(this->session().profiles(), "name", row["name"])));
                          },
                          {}}});

    for (const auto& [kind, title] :
         {std::pair(&designKind(), Text::tr("Designs")), std::pair(&lifetimeKind(), Text::tr("Lifetimes")),
          std::pair(&lifePairKind(), Text::tr("Life pairs")), std::pair(&contingencyKind(), contingencyKind().label),
          std::pair(&limitKind(), Text::tr("Limits"))}) {
        m_tabs->addTab(m_lists[kind] = scrolling(new QWidget), title);
    }

    QBoxLayout* layout = pageLayout(this);
    layout->addWidget(plainLabel(Text::tr("Data"), TextRole::Title));
    layout->addWidget(m_notes);
    layout->addWidget(m_job);
    layout->addWidget(m_surveyJob);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_chartJob);
    layout->addLayout(m_chartHolder);

    connect(m_surveyJob, &BackgroundJob::failed, this, [this](const QString& sentence) {
        m_surveyedVersion.clear();
        if (!m_survey) {
            m_flags->setTable(Table::ofRecords("flags", Text::tr("Flags"), {}, {}, sentence), {});
        }
        m_setAside->setTable(setAsideTable({}, sentence), {});
    });
    for (BackgroundJob* job : {m_job, m_surveyJob, m_chartJob}) {
        connect(job, &BackgroundJob::failed, this, [this](const QString& sentence) { m_notes->say(sentence); });
    }
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        const auto* table = m_tabs->currentWidget()->findChild<TableView*>();
        drawChannel(table != nullptr ? table->currentRecord() : Record());
    });
}

TableView* DataPage::addTab(const QString& name, const QString& title, const std::vector<RowAction>& actions) {
    auto* table = new TableView(name);
    QLineEdit* filter = filterEdit(name + "Filter");
    connect(filter, &QLineEdit::textChanged, table, [table](const QString& words) { table->setFilter(words); });
    auto* tools = new QHBoxLayout;
    tools->addWidget(filter);
    tools->addWidget(tableMenuButton(table));
    tools->addStretch();
    for (const RowAction& action : actions) {
        QPushButton* button =
            actionButton(action.name, action.text, [table, action] { action.act(table->currentRecord()); });
        connect(table, &TableView::currentRowChanged, button, [table, button, action] {
            enableUnless(button, !table->currentRow() ? Text::tr("Choose a row first.")
                                 : action.obstacle    ? action.obstacle(table->currentRecord())
                                                      : QString());
        });
        tools->addWidget(button);
    }
    tools->addWidget(actionButton(name + "Export", Text::tr("Export…"), [table] { table->exportShown(); }));
    connect(table, &TableView::currentRowChanged, this, [this, table] {
        if (table->isVisible()) {
            drawChannel(table->currentRecord());
        }
    });
    QBoxLayout* layout = tabLayout();
    layout->addLayout(tools);
    layout->addWidget(table);
    m_tabs->addTab(layout->parentWidget(), title);
    return table;
}

void DataPage::drawChannel(const Record& row) {
    const auto channel = channelNamed(row.text(row.has(key::subject) ? key::subject : key::channel));
    const Owner owner = row.has("asset") ? Owner::asset(row.text("asset")) : Owner::site(row.text("site"));
    m_chartJob->start([path = session().path(), owner, channel, asOf = session().asOf()](
                          Progress&) { return channel ? channelChart(path, owner, *channel, asOf) : Chart(); },
                      [this, row](const Chart& chart) {
                          clearLayout(m_chartHolder);
                          if (chart.traces.empty()) {
                              return;
                          }
                          auto* view = new ChartView(chart, session().zone(), 200);
                          m_chartHolder->addWidget(view);
                          const auto start = row.time(row.has(key::start) ? key::start : key::time);
                          if (const auto end = std::max({start, row.time(key::end), row.time(key::until)}); start) {
                              const Seconds margin = std::max<Seconds>(*end - *start, Days{2});
                              view->plot().showRange(positionOf(after(*start, -margin)),
                                                     positionOf(after(*end, margin)));
                          }
                      });
}

void DataPage::exclude(const Record& row) {
    Record stretch = row;
    if (row.has("flag")) {
        stretch.set("reason", showValue(fieldOf(m_flags->shownTable().columns, "flag"), row["flag"], session().zone()));
    } else if (const auto* view = findChild<ChartView*>()) {
        // What the user has zoomed in on.
        const auto [from, to] = view->plot().shownRange();
        stretch = stretch.overlaidWith({{"start", timeAt(from)}, {"end", timeAt(to)}});
    }
    editRecord(this, session(), exclusionKind(), Text::tr("Exclude a period"), stretch, false);
}

void DataPage::refresh() {
    const Zone zone = session().zone();
    m_journal->setTable(journalTable(session().journal()), zone);
    m_profiles->setTable(
        Table::ofRecords("profiles", profileKind().label, {profileKind().field("name"), profileKind().field("kind")},
                         session().profiles(),
                         Text::tr("Name a profile when you import, and next month's file needs one click.")),
        zone);
    m_job->start(
        [path = session().path(), looksElsewhere = session().chosenDay().has_value()](Progress&) {
            const FleetFile fleet(path);
            Stored stored{
                looksElsewhere ? coverageTable({}) : storedCoverage(fleet), fleet.records(exclusionKind()), {}};
            for (const Kind* kind :
                 {&designKind(), &lifetimeKind(), &lifePairKind(), &contingencyKind(), &limitKind()}) {
                stored.lists[kind] = fleet.records(*kind);
            }
            return stored;
        },
        [this](const Stored& stored) {
            showStored(stored);
            survey();
            showSurvey();
        });
}

void DataPage::showStored(const Stored& stored) {
    const Zone zone = session().zone();
    for (const auto& [kind, records] : stored.lists) {
        QWidget* list = recordList(session(), *kind, records, {});
        qobject_cast<QBoxLayout*>(list->layout())->addStretch();
        replaceContent(m_lists.at(kind), list);
    }
    const QString pending = Text::tr("Looking through every sample for flags…");
    Table coverage = stored.coverage;
    coverage.whenEmpty = pending;
    m_coverage->setTable(coverage.named(session().state().names), zone);
    m_flags->setTable(Table::ofRecords("flags", Text::tr("Flags"), {}, {}, pending), zone);
    m_setAside->setTable(setAsideTable({}, pending), zone);
    m_exclusions->setTable(Table::ofRecords("exclusions", exclusionKind().label, exclusionKind().fields,
                                            stored.exclusions, Text::tr("Nothing is excluded."))
                               .named(session().state().names),
                           zone);
}

void DataPage::survey() {
    if (std::exchange(m_surveyedVersion, session().dataVersion()) == session().dataVersion()) {
        return;
    }
    m_survey.reset();
    m_doubtful.reset();
    m_surveyJob->start(
        [path = session().path(), asOf = session().asOf()](Progress& progress) {
            const FleetFile fleet(path);
            Findings findings;
            addCoverageAndFlags(prepareStudy(fleet, {}, asOf, {}, progress), findings, progress);
            return findings;
        },
        [this](const Findings& findings) {
            m_survey = findings;
            showSurvey();
            findSetAside();
        });
}

void DataPage::findSetAside() {
    m_surveyJob->start([path = session().path(), asOf = session().asOf()](
                           Progress& progress) { return setAsideInFleet(FleetFile(path), asOf, progress); },
                       [this](const Table& table) {
                           m_doubtful = table;
                           showSurvey();
                       });
}

void DataPage::showSurvey() {
    if (!m_survey) {
        return;
    }
    const AssetNames& names = session().state().names;
    m_coverage->setTable(m_survey->table("coverage").named(names), session().zone());
    m_flags->setTable(m_survey->table("flags").named(names), session().zone());
    QStringList notes;
    if (m_doubtful) {
        m_setAside->setTable(m_doubtful->named(names), session().zone());
    }
    if (m_doubtful && m_doubtful->rowCount > 0) {
        notes << Text::tr("Some readings look wrong and are not being used. Confirm or exclude them under Set aside.");
    }
    std::ranges::transform(m_survey->notes, std::back_inserter(notes), &Note::text);
    m_notes->say(notes.join(' '));
}

} // namespace remanence
