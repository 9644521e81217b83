"""Long runs: one function applied to many pages, on all cores or on a cluster, and resumable.

A command supplies a `Job`, which says how to set a worker up, and one `Task` for each page:

    def prepare(settings: Settings) -> PageFunction:  # at module level; runs once in each worker
        model = Model.resolve(settings.model)

        def do_page(task: Task) -> Product:
            ...
            return Product(contents=[data], warning="", details={"words": 12}, consulted=[image])

        return do_page

    tasks = plan(find_inputs(inputs), lambda file: [output / file.relative.with_suffix(".txt")])
    job = Job("Converting", prepare, Settings(...), files=[model_path])
    for outcome in run(job, tasks, output, jobs=jobs, force=force, scheduler=scheduler):
        ...

The page function writes nothing: it returns the bytes of each of its task's outputs, and the
runner puts them in place. It raises `NotAPage` to have its file skipped with a note. Any other
exception fails that page alone, whereas one from `prepare` ends the run. A task may have no
outputs, and give all that it has to say in `details`; such a task is done afresh in every run.

`cli.summary.follow` prints a run's problems as they come, and then its closing summary. Nothing
here is public API.
"""

from greekglyph.batch.inputs import find_inputs, unpacking
from greekglyph.batch.planning import plan, refuse_inputs, refuse_overwriting
from greekglyph.batch.runner import details_of, run
from greekglyph.batch.tasks import Job, Outcome, PageFunction, Product, Task

__all__ = [
    "Job",
    "Outcome",
    "PageFunction",
    "Product",
    "Task",
    "details_of",
    "find_inputs",
    "plan",
    "refuse_inputs",
    "refuse_overwriting",
    "run",
    "unpacking",
]
