// A native program is compiled for one instruction set, and counting is several times faster with AVX2 and fused multiply-add.
// So the tool is built for x86-64-v3, and on an older processor it hands over to a second build that lies beside it.
// This is C because it must run before the .NET runtime starts, which would abort on such a processor.

#include <cpuid.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define OLDER_BUILD "subsig-x86-64-v2"
#define EXIT_WRONG_USAGE 2

// The leaves of CPUID that hold the features which the compiler's built-in test does not know.
#define BASIC_LEAF 1
#define EXTENDED_LEAF 0x80000001

static bool has_features(unsigned leaf, unsigned features)
{
    unsigned eax, ebx, ecx, edx;
    return __get_cpuid(leaf, &eax, &ebx, &ecx, &edx) && (ecx & features) == features;
}

static bool is_x86_64_v3(void)
{
    // The built-in test also asks whether the kernel has switched the wide registers on.
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx2")
        && __builtin_cpu_supports("fma")
        && __builtin_cpu_supports("bmi")
        && __builtin_cpu_supports("bmi2")
        && has_features(BASIC_LEAF, bit_MOVBE | bit_F16C)
        && has_features(EXTENDED_LEAF, bit_LZCNT);
}

// The GNU C library calls a constructor before main, with the same arguments.
__attribute__((constructor)) static void hand_over_if_too_old(int count, char **arguments)
{
    (void)count;
    if (is_x86_64_v3())
    {
        return;
    }

    // The link names this program itself, even if it was started through another link.
    char path[PATH_MAX + sizeof OLDER_BUILD] = "";
    if (readlink("/proc/self/exe", path, PATH_MAX) > 0)
    {
        strcpy(strrchr(path, '/') + 1, OLDER_BUILD);

        // The process keeps its id, its streams and its signals. The call returns only if it fails.
        execv(path, arguments);
    }

    fputs("subsig: This processor lacks AVX2, so " OLDER_BUILD " must be in the folder of this program.\n", stderr);
    _exit(EXIT_WRONG_USAGE);
}
