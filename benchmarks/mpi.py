"""Starts Open MPI jobs on this machine alone."""


def mpirun(ranks: int) -> list[str]:
    return ["mpirun", "--quiet", "--allow-run-as-root", "--oversubscribe", "--bind-to", "none",
            "--mca", "oob_tcp_if_include", "lo", "--mca", "pml", "ob1", "--mca", "btl", "self,vader",
            "--mca", "btl_vader_single_copy_mechanism", "none", "-n", str(ranks)]
