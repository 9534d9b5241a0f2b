// polystep.com. A console does not wait for a program with a window, such as polystep.exe, nor learn its exit
// code. Given the name polystep, it prefers this one, which runs the other and waits.

#include <windows.h>

#include <cstdio>

int main() {
    constexpr DWORD longestPath = 32768;
    static wchar_t path[longestPath];
    const DWORD length = GetModuleFileNameW(nullptr, path, longestPath);
    lstrcpyW(path + length - 3, L"exe");

    STARTUPINFOW start = {};
    start.cb = sizeof start;
    start.dwFlags = STARTF_USESTDHANDLES;
    start.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
    start.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
    start.hStdError = GetStdHandle(STD_ERROR_HANDLE);
    PROCESS_INFORMATION process = {};
    if (!CreateProcessW(path, GetCommandLineW(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &start,
                        &process)) {
        std::fputs("polystep: could not start polystep.exe, which must be in the same folder.\n", stderr);
        return 1;
    }

    // Ctrl+C ends this program, and with it the job that holds the other.
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    HANDLE job = CreateJobObjectW(nullptr, nullptr);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, process.hProcess);

    DWORD code = 1;
    WaitForSingleObject(process.hProcess, INFINITE);
    GetExitCodeProcess(process.hProcess, &code);
    return int(code);
}
