@rem The npm scripts start with "exec", so that no shell is left to swallow a signal. This is Windows' stand-in.
@%*
