// The garbage collector takes its heap from the kernel in pages of 4 KB. In a virtual machine, faulting those in costs a third of
// a run. The runtime has no setting for transparent huge pages, so the linker sends its calls of madvise here, where we ask for them.
// Only speed depends on this: it never changes what a page holds, and every call that it adds is allowed to fail.

#include <stddef.h>
#include <stdint.h>
#include <sys/mman.h>

#define HUGE_PAGE ((uintptr_t)2 << 20)

// The heap is the first range that the runtime reserves, and no other is this large.
#define SMALLEST_HEAP ((size_t)1 << 30)

int __real_madvise(void *address, size_t length, int advice);

// These are the whole huge pages of the heap. They are set once, while the runtime starts.
static uintptr_t heap_start;
static uintptr_t heap_end;

static uintptr_t round_down(uintptr_t address)
{
    return address & ~(HUGE_PAGE - 1);
}

static uintptr_t round_up(uintptr_t address)
{
    return round_down(address + HUGE_PAGE - 1);
}

// The kernel gives a huge page only where all of it is writable, and has the same advice.
static void commit_huge_pages(uintptr_t start, uintptr_t end)
{
    mprotect((void *)start, end - start, PROT_READ | PROT_WRITE);
    __real_madvise((void *)start, end - start, MADV_DODUMP);
    __real_madvise((void *)start, end - start, MADV_HUGEPAGE);
}

// The collector advises MADV_DONTDUMP for what it has just reserved, and MADV_DODUMP for what it has just made writable.
int __wrap_madvise(void *address, size_t length, int advice)
{
    uintptr_t start = (uintptr_t)address;
    uintptr_t end = start + length;
    if (advice == MADV_DONTDUMP && length >= SMALLEST_HEAP && heap_end == 0)
    {
        heap_start = round_up(start);
        heap_end = round_down(end);
    }
    else if (advice == MADV_DODUMP && start >= heap_start && end <= heap_end)
    {
        commit_huge_pages(round_down(start), round_up(end));
    }

    return __real_madvise(address, length, advice);
}
