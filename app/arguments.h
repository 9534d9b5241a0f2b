#pragma once

#include <QMap>
#include <QStringList>

namespace polystep {

/// A command line, split into words and options. Only `--name`, `-o` and a leading `-h` are options, so
/// that `-2x+3` and `-x` are operands.
class Arguments {
public:
    /// Throws Refusal for an unknown option or a missing value.
    explicit Arguments(const QStringList& commandLine);

    /// The words that are not options, the command's name first.
    const QStringList& words() const { return m_words; }
    bool has(const QString& option) const { return m_options.contains(option); }
    QString value(const QString& option, const QString& fallback = {}) const {
        return m_options.value(option, fallback);
    }

    /// Throws Refusal if an option was given that is neither one of these nor common to all commands.
    void allowOnly(const QStringList& options) const;

private:
    QStringList m_words;
    QMap<QString, QString> m_options;
};

} // namespace polystep
