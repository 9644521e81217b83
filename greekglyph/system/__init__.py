"""What every stage needs of the machine: files, cores, progress and compiled kernels."""
