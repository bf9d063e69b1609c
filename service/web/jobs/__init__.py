"""Files and large batches run as jobs, each in a child process, so that no single check waits for one."""
