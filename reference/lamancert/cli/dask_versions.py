"""Unequal versions of Dask, which often work together and so are named only after a failure."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from importlib.metadata import version
from typing import Any

from lamanverify import InputError

ASK_SECONDS = 5


def blame_versions(address: str, workers: Mapping[str, str]) -> None:
    """Raise if the scheduler still answers, and it or one of these workers has another Dask."""
    if scheduler := scheduler_version(address):
        refuse_others({f"scheduler at {address}": scheduler})
        blame_workers(workers)


def blame_workers(workers: Mapping[str, str]) -> None:
    """Raise if one of the workers, given as versions by address, has another Dask."""
    refuse_others({f"worker at {address}": theirs for address, theirs in workers.items()})


def refuse_others(versions: Mapping[str, str]) -> None:
    """Name the first process whose version is not ours."""
    ours = version("distributed")
    for who, theirs in versions.items():
        if theirs != ours:
            raise InputError(
                f"the cluster failed, probably because the {who} has Dask {theirs} and this "
                f"command has Dask {ours}; install one version everywhere and restart the cluster"
            ) from None


def scheduler_version(address: str) -> str | None:
    """Ask without a client, which may be unable to connect. Return None if there is no answer."""
    import distributed

    dask: Any = distributed

    async def ask() -> Any:
        security = dask.Security().get_connection_args("client")
        async with dask.rpc(address, connection_args=security) as scheduler:
            return await scheduler.versions()

    with suppress(Exception):  # the failure that we are explaining matters more
        return str(asyncio.run(asyncio.wait_for(ask(), ASK_SECONDS))["packages"]["distributed"])
    return None
