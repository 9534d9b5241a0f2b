#pragma once

#include "core/program/compiler.h"

#include <QDir>
#include <QTemporaryDir>

namespace polystep {

/// A job's program, compiled in a temporary folder that lives as long as this does. A program with no `main`
/// gets one, if it has a function that PolyStep can call. Throws as runProgram does.
class BuiltProgram {
public:
    BuiltProgram(ProgramJob job, const Progress* progress);

    /// With any file that was supplied.
    const ProgramJob& job() const { return m_job; }
    const Build& build() const { return m_build; }
    QDir folder() const { return {m_temporary.path()}; }

    /// What it prints at full speed, with nothing recorded. Nothing if it crashes, or does not end soon.
    std::optional<QString> outputOn(const QByteArray& input, const Progress* progress) const;

private:
    void supplyMain(const Progress* progress);

    ProgramJob m_job;
    QTemporaryDir m_temporary;
    Build m_build;
};

} // namespace polystep
