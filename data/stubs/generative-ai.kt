// The Google AI client.
package com.google.ai.client.generativeai

class GenerativeModel(
    val modelName: String, val apiKey: String, generationConfig: Any? = TODO(), safetySettings: List<Any>? = TODO(),
    requestOptions: Any = TODO(), tools: List<Any>? = TODO(), toolConfig: Any? = TODO(), systemInstruction: Any? = TODO(),
)
