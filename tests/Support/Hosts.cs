using System.Globalization;
using System.Runtime.ExceptionServices;

namespace SubsigGen.Testing;

/// <summary>The harsher conditions under which a compiler may run.</summary>
internal static class Hosts
{
    public static T OnSmallStack<T>(Func<T> run, int kibibytes = 256)
    {
        (T result, ExceptionDispatchInfo failure) = (default, null);
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = run();
                }
                catch (Exception error)
                {
                    failure = ExceptionDispatchInfo.Capture(error);
                }
            },
            kibibytes * 1024
        );
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }

    public static T InCulture<T>(string name, Func<T> run) =>
        OnSmallStack(
            () =>
            {
                CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new CultureInfo(name);
                return run();
            },
            4096
        );
}
