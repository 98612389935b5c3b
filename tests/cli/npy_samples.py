"""The .npy files of the tests, written by NumPy wherever it can. As a program, writes them into a folder."""
import io
import pathlib
import sys

import numpy as np

PARTICLE = np.dtype({'names': ['id', 'at'], 'formats': ['<u4', ('<f4', 3)], 'offsets': [0, 16], 'itemsize': 32})
FLOATS = np.arange(24, dtype='<f4')


def saved(array, version=None):
    file = io.BytesIO()
    np.lib.format.write_array(file, np.asanyarray(array), version)
    return file.getvalue()


def by_hand(header, data=b''):
    return b'\x93NUMPY\x01\x00' + len(header).to_bytes(2, 'little') + header.encode('latin-1') + data


def particles(count):
    array = np.zeros(count, PARTICLE)
    array['id'] = np.arange(count)
    array['at'] = np.arange(3 * count).reshape(count, 3)
    return array


# Each holds FLOATS, in the shape given.
SPELLINGS = {
    'version 1': (saved(FLOATS, (1, 0)), (24,)),
    'version 2': (saved(FLOATS, (2, 0)), (24,)),
    'version 3': (saved(FLOATS, (3, 0)), (24,)),
    'many dimensions': (saved(FLOATS.reshape(2, 1, 3, 2, 1, 2)), (2, 1, 3, 2, 1, 2)),
    'a Fortran column': (by_hand("{'descr': '<f4', 'fortran_order': True, 'shape': (24, 1), }    \n", FLOATS.tobytes()),
                         (24, 1)),
    'Python 2, unaligned': (by_hand('{"shape": (4L, 6L), u\'fortran_order\': False, "descr": "<f4"}\n',
                                    FLOATS.tobytes()), (4, 6)),
}

EMPTY_WITH_LONG_AXES = by_hand("{'descr': '<f4', 'fortran_order': False, 'shape': (%d, 8, 0)}" % 2**61)

# The variable's type, the file, and what the refusal says.
REFUSED = {
    'float64': ('array<f32>', saved(np.zeros(4)), r'holds float64, but array<f32> needs float32.*astype\(np.float32'),
    'signed': ('array<u32>', saved(np.zeros(4, '<i4')), 'holds int32, but array<u32> needs uint32'),
    'bytes': ('array<u32>', saved(np.zeros(4, 'u1')), r'holds uint8.*view\(np.uint32\)'),
    'bool': ('array<u32>', saved(np.zeros(4, bool)), 'holds bool'),
    'complex': ('array<vec2f>', saved(np.zeros(4, '<c8')), 'holds complex64'),
    'strings': ('array<u32>', saved(np.array(['a'])), "holds strings '<U1'"),
    'dates': ('array<u32>', saved(np.zeros(2, 'M8[ns]')), 'holds datetime64'),
    'objects': ('array<u32>', saved(np.array([{}], object)), 'pickled Python objects'),
    'big-endian': ('array<f32>', saved(FLOATS.astype('>f4')), 'is big-endian'),
    'a big-endian field': ('array<Pair>', saved(np.zeros(2, [('x', '<f4'), ('y', '>f4')])), 'is big-endian'),
    'Fortran order': ('array<f32>', saved(FLOATS.reshape(4, 6).T), 'is in Fortran order'),
    'cut in the data': ('array<f32>', saved(FLOATS)[:-4], 'is cut off.*needs 96 bytes of data, and it has 92'),
    'cut in the header': ('array<f32>', saved(FLOATS)[:40], 'is cut off inside its .npy header'),
    'cut in the magic': ('array<f32>', saved(FLOATS)[:3], 'is cut off inside its .npy header'),
    'no bytes': ('array<f32>', b'', 'is empty'),
    'no magic': ('array<f32>', FLOATS.tobytes(), 'is not a .npy file'),
    'two arrays': ('array<f32>', saved(FLOATS) * 2, 'has 224 bytes after the end of its array'),
    'version 4': ('array<f32>', saved(FLOATS).replace(b'Y\x01', b'Y\x04'), 'version 4.0'),
    'a negative axis': ('array<f32>', saved(FLOATS).replace(b'(24,)', b'(-1,)'), 'damaged .npy header'),
    'a size that wraps': ('array<f32>', by_hand("{'descr': '<f4', 'fortran_order': False, 'shape': (%d, 4)}" % 2**62),
                          'larger than any file'),
    'deep brackets': ('array<f32>', by_hand('[' * 3000), 'nests more than'),
    'packed vec3': ('array<vec3f>', saved(FLOATS.reshape(8, 3)), r'shape \(8, 3\).*ends in \(4,\).*WGSL pads'),
    'flat vec3': ('array<vec3f>', saved(FLOATS), r'ends in \(4,\)'),
    'rows of three': ('array<vec4f>', saved(FLOATS.reshape(8, 3)), r'ends in \(4,\)'),
    'a turned matrix': ('array<mat3x3f>', saved(FLOATS.reshape(2, 4, 3)), r'ends in \(3, 4\)'),
    'a wrong length': ('array<f32, 6>', saved(FLOATS), r'shape \(24,\), but array<f32, 6> needs \(6,\)'),
    'packed records': ('array<Particle>', saved(np.zeros(2, [('id', '<u4'), ('at', '<f4', 3)])),
                       r"needs records \[\('id', '<u4'\), \('', '\|V12'\), \('at', '<f4', \(3,\)\), \('', '\|V4'\)\]"),
    'swapped fields': ('array<Pair>', saved(np.zeros(2, [('y', '<f4'), ('x', '<f4')])), 'needs records'),
    'records for scalars': ('array<f32>', saved(particles(2)), 'holds records'),
}

# The variable's type, and an array that it both reads and writes.
MATCHING = {
    'a scalar': ('f32', np.array(2.5, '<f4')),
    'a vector': ('vec3f', FLOATS[:3]),
    'a fixed array': ('array<u32, 6>', np.arange(6, dtype='<u4')),
    'padded vectors': ('array<vec3f>', np.pad(FLOATS.reshape(8, 3), ((0, 0), (0, 1)))),
    'matrices': ('array<mat3x2f>', FLOATS.reshape(4, 3, 2)),
    'records': ('array<Particle>', particles(3)),
    'accented fields': ('array<Accented>', np.array([(1, -2)], [('été', '<u4'), ('Δ', '<i4')])),
    'Latin-1 fields': ('array<Summer>', np.array([(7,)], [('été', '<u4')])),
    'a record with a tail': ('Counted', np.array((3, FLOATS[:3]), [('count', '<u4'), ('values', '<f4', 3)])),
}

STRUCTS = '''
struct Pair { x: f32, y: f32 }
struct Particle { id: u32, at: vec3f }
struct Accented { été: u32, Δ: i32 }
struct Summer { été: u32 }
struct Counted { count: u32, values: array<f32> }
'''

if __name__ == '__main__':
    files = [file for file, _ in SPELLINGS.values()] + [file for _, file, _ in REFUSED.values()]
    files += [saved(array, (3, 0)) for _, array in MATCHING.values()] + [EMPTY_WITH_LONG_AXES]
    for number, file in enumerate(files):
        pathlib.Path(sys.argv[1], f'seed{number}.npy').write_bytes(file)
