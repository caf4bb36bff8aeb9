"""The answer of an orbit fit."""

from collections.abc import Iterator

import numpy as np

from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    amount,
    length,
    listed,
    moment,
    sentences,
    value_text,
)
from core.results.summaries import (
    named,
)

_FORECAST_DAYS = (1, 3, 7)


def ranking(result: Result) -> Ranking:
    return Ranking()


def answer(result: Result) -> str:
    summary, forecast = result.table("summary"), result.table("forecast")
    texts: list[str] = [
        msg(
            "The fitted orbit of {name} follows its file to {rms}.",
            name=summary["satellite"][0],
            rms=length(summary["rms_m"][0]),
        )
    ]
    if not np.isnat(time := summary["manoeuvre_time"][0]):
        texts.append(msg("It starts after a manoeuvre on {time}.", time=moment(time)))
    texts += [_of_coefficient(result, row) for row in range(len(result.table()))]
    if len(forecast) > 1:
        error = _about(forecast["distance_m"][1])
        texts.append(msg("After a day, expect an error of about {error}.", error=error))
    return sentences(*texts)


def leading_columns(result: Result) -> tuple[str, ...]:
    return "coefficient", "value", "sigma", "status", "absurd", "given"


def findings(chosen: Selection) -> Iterator[str]:
    rows, whole = chosen.rows, chosen.whole
    summary, residuals, forecast = map(whole.table, ("summary", "residuals", "forecast"))
    yield answer(chosen.result)
    yield sentences(
        *(
            named(
                value_text(rows.column("coefficient"), row), value_text(rows.column("status"), row)
            )
            for row in range(len(rows))
            if not _of_coefficient(chosen.result, row)
        )
    )
    fitted = msg(
        "States fitted: {count:,}, from {first} to {last}. Outliers left out: {outliers:,}.",
        count=int(summary["count"][0]),
        first=moment(summary["start_time"][0]),
        last=moment(summary["end_time"][0]),
        outliers=int(summary["outlier_count"][0]),
    )
    components = (
        msg("{name}: {value}", name=each.label, value=length(np.sqrt(np.mean(each.values**2))))
        for each in map(residuals.column, ("radial_m", "along_track_m", "cross_track_m"))
        if not each.missing.any()
    )
    errors = [
        msg(
            "{error} on {time}",
            error=_about(forecast["distance_m"][days]),
            time=moment(forecast["time"][days]),
        )
        for days in _FORECAST_DAYS
        if days < len(forecast)
    ]
    yield chosen.of_the_run(
        fitted, named(msg("Root mean square of the residuals"), listed(components))
    )
    yield named(msg("Expected error, 1σ"), listed(errors))


def _of_coefficient(result: Result, row: int) -> str:
    rows = result.table()
    if list(rows.column("status").choices)[rows["status"][row]] != "fitted":
        return ""
    value, sigma = rows["value"][row], rows["sigma"][row]
    decimals = int(np.clip(-np.floor(np.log10(max(sigma, value / 1000, 1e-6))), 2, 6))
    values = {
        "name": list(rows.column("coefficient").choices.values())[rows["coefficient"][row]],
        "value": amount(value, "", decimals),
        "sigma": amount(max(sigma, 10.0**-decimals), "", decimals),
    }
    if rows["absurd"][row]:
        return msg("{name} is {value} ± {sigma}, which is absurd.", **values)
    return msg("{name} is {value} ± {sigma}.", **values)


def _about(metres: float) -> str:
    return length(float(f"{metres:.2g}"))
