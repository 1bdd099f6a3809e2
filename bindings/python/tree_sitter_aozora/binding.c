#include <Python.h>

const struct TSLanguage *tree_sitter_aozora(void);

static PyObject *language(PyObject *self, PyObject *args) {
  (void)self, (void)args;
  return PyCapsule_New((void *)tree_sitter_aozora(), "tree_sitter.Language", NULL);
}

static PyMethodDef methods[] = {
    {"language", language, METH_NOARGS, "The grammar, for tree_sitter.Language."},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef module = {PyModuleDef_HEAD_INIT, .m_name = "_binding", .m_methods = methods};

PyMODINIT_FUNC PyInit__binding(void) { return PyModuleDef_Init(&module); }
