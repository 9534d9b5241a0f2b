#pragma once

#include <QtGlobal>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/wait.h>
#include <unistd.h>

namespace polystep::test {

/// Runs `work` in a copy of this process. Gives its result, or minus the signal that ended it.
template <class Work>
int inChildProcess(Work work) {
    const pid_t child = fork();
    if (child == 0)
        _exit(work());
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child)
        qFatal("Could not run a child process.");
    return WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
}

} // namespace polystep::test
#endif
