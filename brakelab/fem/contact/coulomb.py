"""Signorini's and Coulomb's laws for a dense compliance, with bodies that only the contacts hold.

The gaps and slips are w = w₀ + C x + G α, for forces x and rigid motions α, which must balance: Gᵀ x + e = 0. It is
solved by Newton's method on Alart and Curnier's projection, so there is no penalty and the laws hold exactly.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.linalg import lu_factor, lu_solve

from brakelab.core.arrays import Array, unit
from brakelab.core.errors import ComputeError
from brakelab.fem.linalg.threads import threaded_blas

MAX_ITERATIONS = 150
_TOLERANCE, _ROUNDING = 5e-4, 1e-12
_OF_LOADS, _OF_FORCES = 5e-4, 1e-5
"""Of the sizes of the loads and of the contact forces: a push that is less, and that nothing resists, is rounding."""
_SLIGHT = 0.01
"""Of the furthest motion. One that meets no more resistance within this is loose, as a ball's in its socket is."""
_REDUNDANT = 1e-8
"""Of the compliance: what is added to it, for rows that the supports have fixed."""


class RunawayError(Exception):
    """The loads push some bodies on without limit, by this `motion`."""

    def __init__(self, motion: Array) -> None:
        self.motion = motion


@dataclass(frozen=True, eq=False)
class Problem:
    """Rows that are none of `normals`, `tangents` and `ties` carry no force."""

    compliance: Array
    gaps: Array
    motions: Array
    pushes: Array
    """The loads' work in each motion."""
    gross_load: float
    furthest: float
    """In mm: a body that moves so far is free."""
    normals: Array
    tangents: Array
    """Two rows for each of the `normals`; any, where the friction is 0."""
    frictions: Array
    areas: Array
    """By which a normal's force is a pressure."""
    ties: Array

    @cached_property
    def stiffnesses(self) -> Array:
        """They only weigh a gap against a force, where the two disagree."""
        own = np.diag(self.compliance)[self.normals]
        return np.asarray(1 / np.maximum(own, 1e-3 * np.median(own) + 1e-300)) if len(own) else own

    def gaps_of(self, forces: Array, shifts: Array) -> Array:
        return np.asarray(self.gaps + self.compliance @ forces + self.motions @ shifts)


@dataclass(frozen=True, eq=False)
class Settled:
    forces: Array
    shifts: Array
    loose: Array
    """Rows of motions that nothing resists and nothing drives."""
    iterations: int


@dataclass(frozen=True, eq=False)
class _Guess:
    """For each normal: if it is closed and if it slips, its friction's direction, and how freely that turns."""

    is_closed: Array
    slips: Array
    directions: Array
    give: Array


def _projected(problem: Problem, forces: Array, gaps: Array) -> tuple[Array, Array, Array]:
    """The nearest forces that keep the laws; and at each normal the pressure's force, and the shear if it stuck."""
    stiffness, is_rough, lawful = problem.stiffnesses, problem.frictions > 0, forces.copy()
    pressing = np.maximum(forces[problem.normals] - stiffness * gaps[problem.normals], 0)
    shearing = (forces[problem.tangents] - stiffness[:, None] * gaps[problem.tangents]) * is_rough[:, None]
    shears = np.minimum(np.linalg.norm(shearing, axis=1), problem.frictions * pressing)[:, None] * unit(shearing)
    lawful[problem.normals], lawful[problem.tangents[is_rough]] = pressing, shears[is_rough]
    return lawful, pressing, shearing


def _guess(problem: Problem, forces: Array, gaps: Array, before: _Guess) -> tuple[_Guess, float]:
    """Also by how much the forces miss the laws: as a share of the peak pressure, or tenfold of their sum."""
    lawful, pressing, shearing = _projected(problem, forces, gaps)
    sizes, limits, directions = np.linalg.norm(shearing, axis=1), problem.frictions * pressing, unit(shearing)
    # A slip that turns round has passed through sticking.
    slips = (sizes > limits) & (pressing > 0) & ~(before.slips & (np.vecdot(directions, before.directions) < 0))
    give = np.where(slips, (sizes / np.maximum(limits, 1e-12 * sizes + 1e-300) - 1) / problem.stiffnesses, 0)
    excess, frictions = lawful - forces, np.where(problem.frictions, problem.frictions, np.inf)
    misses = np.abs(excess[problem.normals]) + np.linalg.norm(excess[problem.tangents], axis=1) / frictions
    whole, peak = np.abs(forces[problem.normals]).sum() + problem.gross_load, (pressing / problem.areas).max(initial=0)
    miss = max(10 * misses.sum() / (whole + 1e-300), (misses / problem.areas).max(initial=0) / (peak + 1e-300))
    is_rounding = (misses < _ROUNDING * problem.furthest * problem.stiffnesses).all()
    return _Guess(pressing > 0, slips, directions, give), 0.0 if is_rounding else float(miss)


def _braked(problem: Problem, found: Array, shifts: Array, step: Array) -> float:
    """The share of a step at which the contacts that it closes or turns back would stop the bodies."""
    from scipy.optimize import brentq

    forces = found @ np.array([[1, 0], *np.column_stack([0 * step, step])])
    gaps = problem.compliance @ forces + np.column_stack(
        [problem.gaps + problem.motions @ shifts, problem.motions @ step]
    )
    moves = problem.motions @ step

    def push(share: float) -> float:
        return float(problem.pushes @ step + moves @ _projected(problem, forces @ (1, share), gaps @ (1, share))[0])

    if not (first := push(0)) > 0 or push(1) > -first:
        return 1.0
    return float(brentq(lambda share: push(share) + first / 2, 0, 1, xtol=1e-12, rtol=1e-3))


def _linear(problem: Problem, guess: _Guess, gaps: Array) -> Array:
    """The forces if the guess holds: for no further motion, and their change for a unit of each."""
    closed = np.flatnonzero(guess.is_closed)
    sliding, stuck = closed[guess.slips[closed]], closed[~guess.slips[closed] & (problem.frictions[closed] > 0)]
    plain = np.concatenate([problem.normals[closed], problem.tangents[stuck].ravel(), problem.ties])
    shape = len(plain) + len(sliding), len(gaps)
    if not shape[0]:
        return np.zeros((len(gaps), 1 + problem.motions.shape[1]))
    rows, directions = problem.tangents[sliding].ravel(), guess.directions[sliding]
    tests = sparse.csr_matrix((np.ones(len(plain)), (np.arange(len(plain)), plain)), shape)
    sideways = directions[:, ::-1] * (-1, 1)
    tests += sparse.csr_matrix((sideways.ravel(), (len(plain) + np.arange(len(rows)) // 2, rows)), shape)
    dragged = (problem.frictions[sliding, None] * directions).ravel()
    trials = tests + sparse.csr_matrix((dragged, (np.repeat(np.searchsorted(closed, sliding), 2), rows)), shape)
    matrix = (trials @ (tests @ problem.compliance).T).T
    extra = np.append(np.zeros(len(plain)), guess.give[sliding])
    matrix[np.diag_indices(shape[0])] += extra + _REDUNDANT * np.median(np.diag(matrix)) + 1e-300
    with threaded_blas(shape[0] ** 3 / 3):
        factors = lu_factor(matrix, overwrite_a=True, check_finite=False)
    return np.asarray(trials.T @ lu_solve(factors, -(tests @ np.column_stack([gaps, problem.motions]))))


def _step(stiffness: Array, push: Array, ways: Array, radius: float) -> tuple[Array, bool]:
    """The motion along some `ways` that balances a push, and whether the `radius` cut it short."""
    matrix, own = ways @ stiffness @ ways.T, ways @ push
    for damping in np.geomspace(1e-9, 1e3, 80) * np.linalg.norm(own) / radius if own.any() else ():
        step = np.linalg.solve(matrix + damping * np.eye(len(own)), own)
        if np.linalg.norm(step) <= radius and step @ own > -0.5 * np.linalg.norm(step) * np.linalg.norm(own):
            return step @ ways, bool(np.linalg.norm(step) > radius / 2)
    return 0 * push, False


def _first_guess(problem: Problem, forces: Array, gaps: Array) -> _Guess:
    """What touches, sticks."""
    is_closed = (forces[problem.normals] > 0) | (gaps[problem.normals] < 1e-6 * problem.furthest)
    return _Guess(is_closed, is_closed & False, np.zeros(problem.tangents.shape), 0.0 * is_closed)


def heading(problem: Problem, forces: Array, shifts: Array, gaps: Array) -> Array:
    """How the gaps would change from an earlier state, if no contact closed or opened. A loose body goes far."""
    found = _linear(problem, _first_guess(problem, forces, gaps), problem.gaps + problem.motions @ shifts)
    works = problem.motions.T @ found
    step = _step(-works[:, 1:], problem.pushes + works[:, 0], np.eye(len(shifts)), problem.furthest)[0]
    return problem.gaps_of(found @ np.append(1, step), shifts + step) - gaps


def settle(problem: Problem, forces: Array, shifts: Array, gaps: Array) -> Settled:
    """From an earlier state, which had these gaps, and from which the slips count."""
    normals, start = problem.normals, shifts
    touching = 1e-6 * problem.furthest
    guess = _first_guess(problem, forces, gaps)
    softest = float(np.median(1 / problem.stiffnesses)) if len(normals) else problem.furthest
    radius = min(
        max(problem.gross_load * softest, 2 * np.abs(gaps[normals].min(initial=0)), touching), problem.furthest / 8
    )
    last, misses = 0 * shifts, list[float]()
    for iteration in range(1, MAX_ITERATIONS + 1):
        found = _linear(problem, guess, problem.gaps + problem.motions @ shifts)
        works = problem.motions.T @ found
        rounding = _OF_LOADS * problem.gross_load + _OF_FORCES * np.abs(forces[normals]).sum() + 1e-300
        stiffness, push = -works[:, 1:], problem.pushes + works[:, 0]
        _, strengths, ways = np.linalg.svd(stiffness)
        is_loose = strengths * _SLIGHT * problem.furthest < rounding
        is_loose &= np.linalg.norm(ways[is_loose] @ push) <= rounding
        step, is_cut_short = _step(stiffness, push, ways[~is_loose], radius)
        if (braked := _braked(problem, found, shifts, step)) < 1:
            step, is_cut_short = braked * step, True
        elif is_cut_short:
            radius *= 4 if step @ last >= 0 else 0.3
        # Half steps break a cycle.
        share = 1.0 if len(misses) < 6 or min(misses[-4:]) <= min(misses) else 0.5
        forces, shifts, last = forces + share * (found @ np.append(1, step) - forces), shifts + share * step, step
        if np.abs(shifts - start).max(initial=0) > problem.furthest:
            raise RunawayError(step)
        guess, miss = _guess(problem, forces, problem.gaps_of(forces, shifts), guess)
        rounding = max(rounding, _OF_FORCES * np.abs(forces[normals]).sum())
        is_balanced = np.linalg.norm(problem.pushes + forces @ problem.motions) <= 2 * rounding
        if miss <= _TOLERANCE and is_balanced and not is_cut_short and share == 1:
            return Settled(forces, shifts, ways[is_loose], iteration)
        misses = [] if is_cut_short else [*misses, miss]
    raise ComputeError(f"the contacts did not settle in {MAX_ITERATIONS} iterations")
