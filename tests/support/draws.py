from generator.draw import Drawer
from generator.exam import single_problem
from generator.graph.model import local_name
from generator.sample import sample_of


def draws(problem, count=40, **settings):
    """The givens and results of that many copies, by name."""
    exam = single_problem(problem, settings)
    drawer = Drawer(exam)
    copies = (sample_of(exam, seed, drawer).copy for seed in range(count))
    return [{local_name(name): value for name, value in copy.values.items()} for copy in copies]
