"""The window and the command line. Private, but for the `vectorm` command and `app.api`."""

import os

# The cores are shared out by `core.base.parallel`. The linear algebra's own threads spin while
# they wait for one, which on a busy machine makes an orbit's fit ten times as slow.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
