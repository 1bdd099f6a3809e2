#ifndef AOZORA_THREAD_LOCAL_H_
#define AOZORA_THREAD_LOCAL_H_

#if defined(__wasm__)
#define THREAD_LOCAL
#elif defined(_MSC_VER)
#define THREAD_LOCAL __declspec(thread)
#else
#define THREAD_LOCAL _Thread_local
#endif

#endif
